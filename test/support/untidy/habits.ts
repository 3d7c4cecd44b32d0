import { countOf, groupBy, range, sum, unique } from "../../../shared/lists.ts";
import { weekdayOf } from "../../../shared/ward/calendar.ts";
import { AWAY, SHIFTS, staffs } from "./systems.ts";

/** A habit of never doing something is judged only if, without it, the finished months would have had this many cases. */
const TELLING = 3;

/** Somebody seen on fewer days has shown no habits of her own. */
const DAYS_TO_BE_KNOWN = 14;

/** A total may be this far from the contract's, and always one further than the head nurse went herself. */
const LEAST_LEEWAY = { turns: 3, nights: 2 };

const isHere = (kind) => !AWAY.includes(kind);
const isWork = (kind) => kind in SHIFTS;

function sequencesShown({ never }, past) {
  const crewOn = (day, kinds) => countOf(past, (row) => kinds.includes(row[day]));
  const byChance = ([firsts, seconds]) =>
    sum(past[0].map((_, day) => crewOn(day, firsts) * crewOn(day + 1, seconds))) / past.length;
  return never.filter((pair) => byChance(pair) >= TELLING);
}

function weekdaysShownOff({ weekdays }, row, dates) {
  const rate = countOf(row, isWork) / countOf(row, isHere);
  const timesHere = (weekday) => countOf(row, (kind, day) => isHere(kind) && weekdayOf(dates[day]) === weekday);
  const off = range(7).filter((weekday) => !weekdays.includes(weekday));
  return rate * sum(off.map(timesHere)) >= TELLING ? off : [];
}

function shiftsShownBarred({ shifts }, row, past) {
  const barred = Object.keys(SHIFTS).filter((shift) => !shifts.includes(shift));
  const share = countOf(past.flat(), (kind) => barred.includes(kind)) / countOf(past.flat(), isHere);
  return share * countOf(row, isHere) >= TELLING ? barred : [];
}

/** People on one contract do as many turns, and as many nights, for each day that they are not away. */
function totalsOf(people, months, marksOf) {
  const measures = {
    turns: (kind) => SHIFTS[kind]?.turns ?? 0,
    nights: (kind) => Number(staffs(kind, "night")),
  };
  const groups = groupBy(
    people.filter(({ rate }) => rate > 0),
    ({ kind, rate }) => `${kind === "joiner" ? "regular" : kind} ${rate}`,
  );
  return [...groups.values()].flatMap((group) =>
    Object.entries(measures).flatMap(([what, measure]) => {
      const spells = months.map(({ from, to }) => group.map(({ row }) => row.slice(from, to)));
      const finished = spells.slice(0, -1).flat(2);
      const rate = sum(finished.map(measure)) / countOf(finished, isHere);
      if (!rate) return [];
      const gaps = spells.flat().map((cells) => Math.abs(sum(cells.map(measure)) - rate * countOf(cells, isHere)));
      const weights = Object.keys(SHIFTS).flatMap((kind) => marksOf([kind]).map((mark) => [mark, measure(kind)]));
      return {
        what,
        who: group.map(({ name }) => name),
        weights: Object.fromEntries(weights),
        rate,
        leeway: Math.max(LEAST_LEEWAY[what], Math.max(...gaps) + 1),
      };
    }),
  );
}

/** The ward's true habits in its own marks, less any that its finished months do not show. */
export function habitsOf({ style, staff, crews, calendar }, rows, vocabulary) {
  const marksOf = (kinds) => unique(vocabulary.filter(({ kind }) => kinds.includes(kind)).map(({ mark }) => mark));
  const marksOn = (part) => marksOf(Object.keys(SHIFTS).filter((shift) => staffs(shift, part)));
  const finished = (cells) => cells.slice(calendar.months[0].from, calendar.months.at(-1).from);
  const past = rows.map(finished);
  const known = staff
    .map((person, k) => ({ ...person, row: rows[k] }))
    .filter(({ row }) => countOf(finished(row), isHere) >= DAYS_TO_BE_KNOWN);
  const hasShownLine = ({ kind, line, row }) =>
    kind === "rotating" && countOf(finished(row), isHere) >= 1.75 * line.length;
  const personal = (person) => ({
    barred: marksOf(shiftsShownBarred(person, finished(person.row), past)),
    weekdaysOff: weekdaysShownOff(person, finished(person.row), finished(calendar.dates)),
    mostAWeek: person.weekly,
    line: hasShownLine(person) ? person.line.map((kind) => marksOf(kind === "off" ? ["off", "request"] : [kind])) : [],
    ...(person.kind === "weekdays only" && { run: Math.max(5, style.run) }),
    ...(person.kind === "no shifts" && { barred: marksOf(Object.keys(SHIFTS)), mayBeEmpty: true }),
  });
  return {
    work: marksOf(Object.keys(SHIFTS)),
    off: marksOf(["off", "request"]),
    away: marksOf(AWAY),
    nights: marksOn("night"),
    nightEnds: marksOf(["nightEnd"]),
    holidays: calendar.holidays,
    crews: crews.map((crew) => ({ ...crew, marks: marksOn(crew.part) })),
    never: sequencesShown(style, past).map((pair) => pair.map(marksOf)),
    run: style.run,
    nightRun: style.nightRun,
    weekStart: style.weekStart,
    wholeWeekends: style.wholeWeekends,
    alternateWeekends: style.alternateWeekends,
    linesStart: calendar.dates[0],
    people: Object.fromEntries(known.map((person) => [person.name, personal(person)])),
    totals: totalsOf(known, calendar.months, marksOf),
  };
}
