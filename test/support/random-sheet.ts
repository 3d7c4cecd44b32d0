import { areaAddress, areaAround, cornersOf } from "../../addin/workbook/address.ts";
import { serialOf } from "../../addin/workbook/serial.ts";
import { range } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { addDays, dateOf, datesFrom, daysBetween, partsOf, weekdayOf } from "../../shared/ward/calendar.ts";
import { STYLES } from "./sheet-styles.ts";

/** What a roster holds, and which of the features of real sheets it has. */
function randomRoster(random) {
  const chance = (p) => random.fraction() < p;
  const style = random.pick(STYLES);
  const form = random.pick(["rows", "rows", "rows", "rows", "columns", "names", "names down", "list"]);
  const isGrid = form === "rows" || form === "columns";
  const days = random.pick(["numbers", "numbers", "text", "serials", "formulas"]);
  const [year, month] = [2025 + random.below(4), 2 + random.below(10)];
  const from21 = chance(0.2);
  const first = from21 ? dateOf(year, month - 1, 21) : dateOf(year, month, 1);
  const length = daysBetween(first, from21 ? dateOf(year, month, 21) : dateOf(year, month + 1, 1));
  const shown = isGrid && chance(0.25) ? 2 + random.below(5) : 0;
  // Five whole weeks from a Sunday or a Monday are a period in their own right.
  const tail = from21 && length + shown === 35 && weekdayOf(addDays(first, -shown)) <= 1 ? 0 : shown;
  const stacked = form === "rows" && !tail && chance(0.3) ? random.pick(["teams", "weeks"]) : undefined;
  const features = {
    form,
    days,
    from21,
    tail,
    stacked,
    weekdays: from21 || days === "numbers" ? from21 || chance(0.8) : chance(0.5),
    template: isGrid && chance(0.1),
    facts: chance(0.6),
    numbering: chance(0.4),
    totalsBeside: chance(0.5),
    totalsBelow: chance(0.4),
    staleTotals: chance(0.3),
    legend: chance(0.5),
    twoRows: form === "rows" && chance(0.15),
    headings: form === "rows" && chance(0.25),
    merged: chance(0.5),
    spareRows: chance(0.3),
    staffNumbers: isGrid && chance(0.12),
    blankMark: chance(0.4),
    messy: chance(0.3),
    newcomer: isGrid && chance(0.3),
  };
  features.staleDates =
    isGrid && days === "serials" && !from21 && !tail && !stacked && features.weekdays && chance(0.5);
  const dates = datesFrom(addDays(first, -tail), length + tail);
  const word = (n) =>
    range(n)
      .map(() => random.pick(style.syllables))
      .join("")
      .replace(/^./, (letter) => letter.toUpperCase());
  const names = [
    ...new Set(
      range(9 + random.below(25)).map((k) => (features.staffNumbers ? String(4101 + 3 * k) : `${word(2)} ${word(2)}`)),
    ),
  ];
  const blank = features.blankMark ? random.pick([0, 3]) : -1;
  const messy = (mark) =>
    features.messy && chance(0.1)
      ? random.pick([
          `${mark} `,
          mark.toLowerCase(),
          mark.replace(/[A-Z]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0)),
          "AM/PM",
          `not ${mark}`,
        ])
      : mark;
  const people = names.map((name, k) => {
    const codes = dates.map(() => random.pick([0, 0, 0, 1, 2, 3, 3]));
    const isEmpty = features.template || (features.newcomer && k === 3);
    return {
      name,
      cells: codes.map((code) =>
        form.startsWith("names")
          ? (style.shifts[code] ?? "")
          : isEmpty || (code === blank && isGrid)
            ? ""
            : messy(style.marks[code]),
      ),
    };
  });
  return { style, features, dates, people, year, month };
}

function dayCell({ style, features }, date) {
  const parts = partsOf(date);
  if (features.days === "numbers") return { value: parts.day };
  if (features.days === "text") return { value: style.day({ ...parts, weekday: style.weekdays[weekdayOf(date)] }) };
  const serial = serialOf(features.staleDates ? `2019-01-${date.slice(8)}` : date);
  return { value: serial, format: "d", ...(features.days === "formulas" && { formula: "A1+1" }) };
}

/** One block, days across, as lines of cells, with the area of its shifts. */
function gridBlock(roster, people, from, to, random) {
  const { style, features: f, dates } = roster;
  const days = range(to).slice(from);
  const side = (number, name, team, row) => [
    ...(f.numbering ? [number] : []),
    name,
    ...(f.facts ? [team] : []),
    ...(f.twoRows ? [row] : []),
  ];
  const pad = side("", "", "", "");
  const total = (value) => (f.staleTotals ? value : { value, formula: 'COUNTIF(A1:A9,"N")' });
  const lines = [
    [
      ...side("No", style.name, style.team, ""),
      ...days.map((day) => dayCell(roster, dates[day])),
      ...(f.totalsBeside ? style.marks : []),
    ],
  ];
  if (f.weekdays)
    lines.splice(random.below(2), 0, [...pad, ...days.map((day) => style.weekdays[weekdayOf(dates[day])])]);
  const [merges, used] = [[], []];
  people.forEach(({ name, cells }, k) => {
    const half = people.length >> 1;
    if (f.headings && (k === 0 || k === half)) {
      if (k > 0 && f.spareRows) lines.push([]);
      if (f.merged)
        merges.push({ top: lines.length, bottom: lines.length, left: 0, right: pad.length + days.length - 1 });
      lines.push([{ value: style.groups[k ? 1 : 0], bold: true }]);
    }
    used.push(lines.length);
    lines.push([
      ...side(k + 1, f.staffNumbers ? Number(name) : name, "ABC"[k % 3], style.rows[0]),
      ...days.map((day) => cells[day]),
      ...(f.totalsBeside ? range(4).map(() => total(random.below(12))) : []),
    ]);
    if (!f.twoRows) return;
    if (f.merged)
      merges.push({
        top: lines.length - 1,
        bottom: lines.length,
        left: Number(f.numbering),
        right: Number(f.numbering),
      });
    lines.push([
      ...side("", "", "", style.rows[1]),
      ...days.map(() => (random.fraction() < 0.03 && !f.template ? style.marks[1] : "")),
    ]);
  });
  if (f.spareRows) lines.push(side(people.length + 1, "", "", ""), []);
  if (f.totalsBelow)
    for (const label of [...style.shifts, style.total])
      lines.push([...side("", label, "", ""), ...days.map(() => total(f.template ? 0 : random.below(9)))]);
  return {
    lines,
    merges,
    grid: {
      top: used[0],
      bottom: used.at(-1) + Number(f.twoRows),
      left: pad.length,
      right: pad.length + days.length - 1,
    },
  };
}

function namesBlock(roster, random) {
  const { style, features, dates, people } = roster;
  const lines = [["", ...dates.map((date) => dayCell(roster, date))]];
  if (features.weekdays) lines.push(["", ...dates.map((date) => style.weekdays[weekdayOf(date)])]);
  const separator = random.pick([", ", "\n", undefined]);
  for (const shift of style.shifts) {
    const crews = dates.map((_, day) => people.filter(({ cells }) => cells[day] === shift).map(({ name }) => name));
    if (separator) lines.push([shift, ...crews.map((crew) => crew.join(separator))]);
    else
      for (const k of range(Math.max(...crews.map((crew) => crew.length))))
        lines.push([k === 0 ? shift : "", ...crews.map((crew) => crew[k] ?? "")]);
  }
  return { lines, merges: [] };
}

function listBlock({ style, features, dates, people }, random) {
  const entries = people.flatMap(({ name, cells }, k) =>
    dates.map((date, day) => [
      features.days === "serials" ? { value: serialOf(date), format: "yyyy-mm-dd" } : date,
      name,
      "ABC"[k % 3],
      cells[day],
      day,
    ]),
  );
  if (random.below(2)) entries.sort((a, b) => a[4] - b[4]);
  return {
    lines: [["Date", style.name, style.team, "Shift"], ...entries.map((entry) => entry.slice(0, 4))],
    merges: [],
  };
}

/** A sheet with a random mix of the features of real ones, and what a reader should find in it. */
export function randomSheet(seed) {
  const random = new Random(seed);
  const roster = randomRoster(random);
  const { style, features, dates, people, year, month } = roster;
  const half = people.length >> 1;
  const blocks = {
    teams: () =>
      [people.slice(0, half), people.slice(half)].map((team) => gridBlock(roster, team, 0, dates.length, random)),
    weeks: () =>
      [
        [0, 16],
        [16, dates.length],
      ].map(([from, to]) => gridBlock(roster, people, from, to, random)),
    names: () => [namesBlock(roster, random)],
    list: () => [listBlock(roster, random)],
    grid: () => [gridBlock(roster, people, 0, dates.length, random)],
  }[features.stacked ?? { names: "names", "names down": "names", list: "list" }[features.form] ?? "grid"]();

  const rows = [];
  const put = (row, column, value) => {
    rows[row] ??= [];
    rows[row][column] = typeof value === "object" ? value : { value };
  };
  const monthInTab = random.fraction() < 0.25;
  const left = random.below(3);
  let top = random.below(3);
  put(top, left + random.below(4), monthInTab ? year : random.pick(style.titles)(year, month));
  top += 1 + random.below(2);
  const turned = features.form === "columns" || features.form === "names down";
  const [merges, corners] = [[], []];
  for (const block of blocks) {
    const placed = ({ row, column }) =>
      turned ? { row: top + column, column: left + row } : { row: top + row, column: left + column };
    for (const [row, line] of block.lines.entries())
      for (const [column, value] of line.entries())
        put(placed({ row, column }).row, placed({ row, column }).column, value);
    merges.push(...block.merges.map((area) => areaAround(cornersOf(area).map(placed))));
    corners.push(...(block.grid ? cornersOf(block.grid).map(placed) : []));
    top = rows.length + 1;
  }
  if (features.legend) put(top, left, style.legend);
  return {
    features,
    sheet: { name: monthInTab ? style.tab(month) : "Sheet1", hidden: false, protected: false, rows, merges },
    expected: {
      firstDate: dates[0],
      tailDays: features.tail,
      people,
      ...(corners.length > 0 && { grid: areaAddress(areaAround(corners)) }),
    },
  };
}
