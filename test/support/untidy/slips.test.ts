import { expect, test } from "vitest";
import { datesFrom } from "../../../shared/ward/calendar.ts";
import { slipsIn } from "./slips.ts";
import { judgeCover, judgeFill } from "./verdicts.ts";

const MONDAY = "2024-04-01";

const HABITS = {
  work: ["D", "N", "DN", "Z"],
  off: ["-"],
  away: ["AL"],
  nights: ["N", "DN"],
  nightEnds: [],
  holidays: [],
  crews: [],
  never: [[["N", "DN"], ["D"]]],
  run: 4,
  nightRun: 2,
  linesStart: MONDAY,
  people: {},
  totals: [],
};

/** A dot is an empty cell. */
function monthOf(rows, start = MONDAY) {
  const cells = Object.entries(rows).map(([name, row]) => [name, row.split(" ").map((mark) => mark.replace(".", ""))]);
  return { dates: datesFrom(start, cells[0][1].length), rows: Object.fromEntries(cells) };
}

const kindsOf = (slips) => slips.map(({ kind }) => kind);
const crewOf = (part, marks, size) => ({ part, marks, least: Array(7).fill(size), exact: Array(7).fill(true) });
const oneANight = { crews: [crewOf("night", ["N", "DN"], 1)] };
const ada = (habit) => ({ people: { Ada: habit } });
const halfTime = { totals: [{ what: "turns", who: ["Ada"], weights: { D: 1, DN: 2 }, rate: 0.5, leeway: 1 }] };

test.each([
  ["short: night", "N DN -", oneANight, true],
  ["too many: day", "- D", { crews: [crewOf("day", ["D"], 0)] }, true],
  ["no rest", "DN D", {}, true],
  ["half a night", "N Z - N -", { nightEnds: ["Z"] }, true],
  ["half a night", "- Z", { nightEnds: ["Z"] }, true],
  ["too many days in a row", "D D D D N", {}, true],
  ["too many nights in a row", "N DN N", {}, true],
  ["left empty", "D .", {}, true],
  ["unknown mark", "D Q", {}, true],
  ["a shift she never works", "D N", ada({ barred: ["N"] }), true],
  ["a weekday she never works", "D D D", ada({ weekdaysOff: [3] }), true],
  ["too many shifts in a week", "D D - D - - D D", { weekStart: 1, ...ada({ mostAWeek: 3 }) }, true],
  ["too many turns", "DN - DN -", halfTime, true],
  ["too few turns", "- - - -", halfTime, false],
  ["half a weekend", "- - - - - D -", { wholeWeekends: true }, false],
  ["two weekends running", "- - - - - - D - - - - - D -", { alternateWeekends: true }, false],
  ["off her rotation", "- D - D", ada({ line: [["D"], ["-"]] }), false],
])("%s: %s", (kind, row, habits, bindsCover) => {
  const found = (isCover) => kindsOf(slipsIn({ ...HABITS, ...habits }, monthOf({ Ada: row }), { isCover }));
  expect(found(false)).toEqual([kind]);
  expect(found(true)).toEqual(bindsCover ? [kind] : []);
});

test("leave lowers the least that is due", () => {
  expect(slipsIn({ ...HABITS, ...halfTime }, monthOf({ Ada: "- - AL AL" }))).toEqual([]);
});

test("last month's final night rules out a day shift on the first", () => {
  expect(slipsIn(HABITS, monthOf({ Ada: "D -" }), { before: monthOf({ Ada: "- N" }, "2024-03-30") })).toEqual([
    { kind: "no rest", place: "Ada 2024-04-01" },
  ]);
});

test.each([
  ["AL N D N D -", true],
  ["AL N D N D .", false],
  ["D - - - - -", false],
  ["AL AL - - - -", false],
])("a fill of %s is usable: %s", (row, usable) => {
  const ward = { habits: HABITS, months: [], next: monthOf({ Ada: "AL . . . . ." }) };
  expect(judgeFill(ward, monthOf({ Ada: row })).usable).toBe(usable);
});

test.each([
  [{ Ada: "N SICK -", Bea: "- N N" }, []],
  [{}, ["the absent one is still on duty"]],
  [{ Ada: "N SICK -" }, ["short: night"]],
  [{ Ada: "N SICK -", Cy: "D N D" }, ["no rest"]],
  [{ Ada: "N SICK -", Di: "AL N AL" }, ["leave taken"]],
  [{ Ada: "- SICK N", Bea: "N N -", Cy: "- D -" }, ["over 6 changes"]],
])("a cover of Ada's second night by %j has the slips %j", (changed, kinds) => {
  const rows = { Ada: "N N -", Bea: "- - N", Cy: "D - D", Di: "AL AL AL" };
  const ward = { habits: { ...HABITS, ...oneANight }, months: [monthOf(rows)] };
  expect(kindsOf(judgeCover(ward, { name: "Ada", day: 1 }, monthOf({ ...rows, ...changed })).slips)).toEqual(kinds);
});
