import { expect, test } from "vitest";
import { range } from "../../../../shared/lists.ts";
import { Random } from "../../../../shared/random.ts";
import { DAYS, learnedFrom, NAMES, peopleUnder, rulesOf } from "../../../support/dealt-ward.ts";

const random = new Random(1);
const monthWith = (shifts, mark = "D") =>
  range(DAYS)
    .map((day) => [random.fraction(), day < shifts ? mark : "OFF"])
    .sort(([a], [b]) => a - b)
    .map(([, one]) => one);
const everybody = (rowOf) => Object.fromEntries(NAMES.slice(0, 12).map((name, k) => [name, rowOf(k)]));
const loadsIn = (ward) =>
  rulesOf(ward, "count")
    .filter(({ shifts, importance }) => shifts.includes("work") && importance !== "medium")
    .map((rule) => [peopleUnder(ward, rule).length, rule.min, rule.max, rule.importance]);

test("full time and part time are two loads, each High and never a Must", async () => {
  const ward = await learnedFrom(everybody((k) => monthWith((k < 4 ? 10 : 18) + (k % 2))));
  expect(loadsIn(ward)).toEqual([
    [4, 10, 11, "high"],
    [8, 18, 19, "high"],
  ]);
});

test.each([
  ["lent to another ward", "Lent"],
  ["on training", "Study"],
  ["on leave", "AL"],
  ["yet to join", ""],
])("somebody who was %s for most of the month sets nobody's load", async (_, mark) => {
  const rows = everybody((k) => monthWith(18 + (k % 2)));
  rows.Ada.fill(mark, 0, 18);
  expect(loadsIn(await learnedFrom(rows))).toEqual([[12, 18, 19, "high"]]);
});

test("a long month made up for by a short one is a balance of hours", async () => {
  const rows = (signOf) =>
    everybody((k) => range(4).flatMap((month) => monthWith(17 + signOf(k, month), "08:00-16:00")));
  const byTurns = await learnedFrom(rows((k, month) => ((k + month) % 2 ? 1 : -1)));
  expect(rulesOf(byTurns, "hoursBalance")).toMatchObject([{ who: [], hours: 136, days: DAYS, tolerance: 8 }]);
  expect(rulesOf(await learnedFrom(rows(() => random.below(3) - 1)), "hoursBalance")).toEqual([]);
});
