import { expect, test } from "vitest";
import { Random } from "../../../../shared/random.ts";
import { learnedFrom, NAMES, rulesOf } from "../../../support/dealt-ward.ts";

/** Each week is one of these, with its days in any order. */
function weeksOf(weeks, start = 0) {
  const random = new Random(1);
  const week = () =>
    random
      .pick(weeks)
      .map((mark) => [random.fraction(), mark])
      .sort(([a], [b]) => a - b)
      .map(([, mark]) => mark);
  return Object.fromEntries(
    NAMES.map((name) => [
      name,
      Array.from({ length: 5 }, week)
        .flat()
        .slice(start, start + 28),
    ]),
  );
}
const week = (...shifts) => [...shifts, ...Array(7 - shifts.length).fill("OFF")];
const weekRules = async (rows) => rulesOf(await learnedFrom(rows), "weekCount", "weekHours", "windowCount", "window");

test.each([
  ["Mon", 0],
  ["Sun", 1],
])("three shifts in each week from %s", async (weekStart, start) => {
  expect(await weekRules(weeksOf([week("D", "D", "D")], start))).toMatchObject([
    { kind: "weekCount", who: [], min: 3, max: 3, weekStart, importance: "high" },
  ]);
});

test("36 hours a week, in long shifts or short ones", async () => {
  const [long, short] = ["07:00-19:00", "08:00-14:00"];
  const weeks = [week(long, long, long), week(long, long, short, short), week(long, short, short, short, short)];
  expect(await weekRules(weeksOf(weeks))).toMatchObject([{ kind: "weekHours", min: 36, max: 36, weekStart: "Mon" }]);
});
