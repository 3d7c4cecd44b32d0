/**
 * What is wrong with a month, going only by a ward's true habits and the text of its cells. It imports nothing, so
 * that it cannot share a mistake with the product. A month is `{dates, rows: {name: marks}}`.
 */

/** Stands in the cells of whoever is absent, whatever mark was written there. */
export const ABSENT = "(absent)";

/** Somebody may be this many days off her line in a month. */
const DAYS_OFF_LINE = 3;

const weekdayOf = (date) => new Date(date).getUTCDay();
const count = (values, test) => values.filter(test).length;

export const crewOn = (month, marks, day) => count(Object.values(month.rows), (row) => marks.includes(row[day]));

/** The weekday whose crews a date has. */
export const staffedAs = (habits, date) => (habits.holidays.includes(date) ? 0 : weekdayOf(date));

function* staffing(habits, month) {
  for (const [day, date] of month.dates.entries())
    for (const { part, marks, least, exact } of habits.crews) {
      const [size, weekday] = [crewOn(month, marks, day), staffedAs(habits, date)];
      const place = `${date} has ${size} for ${least[weekday]}`;
      if (size < least[weekday]) yield { kind: `short: ${part}`, place };
      else if (size > least[weekday] && exact[weekday]) yield { kind: `too many: ${part}`, place };
    }
}

// Each check below takes one person's days, which start with last month's, and yields [kind, day].

function* marks({ work, off, away }, { cells, own, barred = [], weekdaysOff = [], weekdays, mayBeEmpty }) {
  for (const day of own) {
    const mark = cells[day];
    if (![...work, ...off, ...away, ABSENT].includes(mark) && !(mark === "" && mayBeEmpty))
      yield [mark === "" ? "left empty" : "unknown mark", day];
    if (barred.includes(mark)) yield ["a shift she never works", day];
    else if (work.includes(mark) && weekdaysOff.includes(weekdays[day])) yield ["a weekday she never works", day];
  }
}

function* rest({ never, nights, nightEnds }, { cells, own }) {
  for (const day of own) {
    const [eve, mark] = [cells[day - 1], cells[day]];
    if (eve === undefined) continue;
    if (never.some(([firsts, seconds]) => firsts.includes(eve) && seconds.includes(mark))) yield ["no rest", day];
    if (nightEnds.length > 0 && mark !== ABSENT && nights.includes(eve) !== nightEnds.includes(mark))
      yield ["half a night", day];
  }
}

function* runs(habits, { cells, own, run = habits.run }) {
  for (const [kind, marks, most] of [
    ["too many days in a row", habits.work, run],
    ["too many nights in a row", habits.nights, habits.nightRun ?? Infinity],
  ]) {
    let length = 0;
    for (const [day, mark] of cells.entries()) {
      length = marks.includes(mark) ? length + 1 : 0;
      if (day === own[0] ? length > most : day > own[0] && length === most + 1) yield [kind, day];
    }
  }
}

function* weeks({ work, weekStart }, { cells, own, weekdays, mostAWeek = Infinity }) {
  let worked = 0;
  for (const [day, mark] of cells.entries()) {
    if (weekdays[day] === weekStart) worked = 0;
    if (work.includes(mark) && ++worked > mostAWeek && day >= own[0]) yield ["too many shifts in a week", day];
  }
}

function* weekends({ work, away, wholeWeekends, alternateWeekends }, { cells, own, weekdays, typed }) {
  const works = (day) => work.includes(cells[day]);
  const wasOpen = (day) => cells[day] !== undefined && !away.includes(cells[day]) && !typed[day];
  for (const sunday of own.filter((day) => weekdays[day] === 0)) {
    if (wholeWeekends && wasOpen(sunday - 1) && wasOpen(sunday) && works(sunday - 1) !== works(sunday))
      yield ["half a weekend", sunday];
    if (alternateWeekends && (works(sunday) || works(sunday - 1)) && (works(sunday - 7) || works(sunday - 8)))
      yield ["two weekends running", sunday];
  }
}

function* rotation({ away, holidays, linesStart }, { cells, own, dates, line = [] }) {
  const due = (day) => line[((Date.parse(dates[day]) - Date.parse(linesStart)) / 86_400_000) % line.length];
  const isExcused = (day) =>
    holidays.includes(dates[day]) || [day - 1, day, day + 1].some((near) => away.includes(cells[near]));
  const strays = line.length > 0 ? own.filter((day) => !isExcused(day) && !due(day).includes(cells[day])) : [];
  if (strays.length > DAYS_OFF_LINE) yield ["off her rotation", strays[0]];
}

/** Leave lowers the least that is due, but not the most that is allowed. */
function* totals({ totals, away }, name, row, isCover) {
  for (const { what, weights, rate, leeway } of totals.filter(({ who }) => who.includes(name))) {
    const total = row.reduce((sum, mark) => sum + (weights[mark] ?? 0), 0);
    const place = `${name} has ${total}`;
    if (total > rate * row.length + leeway) yield { kind: `too many ${what}`, place };
    if (!isCover && total < rate * count(row, (mark) => !away.includes(mark)) - leeway)
      yield { kind: `too few ${what}`, place };
  }
}

/**
 * Each slip as `{kind, place}`. `before` is last month, and `typed` this month as it was asked for. Weekends, rotations
 * and least totals do not bind a cover.
 */
export function slipsIn(habits, month, { before, typed, isCover = false } = {}) {
  const checks = [marks, rest, runs, weeks, ...(isCover ? [] : [weekends, rotation])];
  const personal = Object.entries(month.rows).flatMap(([name, row]) => {
    const tail = before?.rows[name]?.slice(-8) ?? [];
    const dates = [...(tail.length > 0 ? before.dates.slice(-8) : []), ...month.dates];
    const person = {
      ...habits.people[name],
      dates,
      weekdays: dates.map(weekdayOf),
      cells: [...tail, ...row],
      typed: [...tail.map(() => ""), ...(typed?.rows[name] ?? [])],
      own: row.map((_, day) => tail.length + day),
    };
    const found = checks.flatMap((check) => [...check(habits, person)]);
    return [
      ...found.map(([kind, day]) => ({ kind, place: `${name} ${dates[day]}` })),
      ...totals(habits, name, row, isCover),
    ];
  });
  return [...staffing(habits, month), ...personal];
}
