import { expect, test } from "vitest";
import { Fill } from "../../functions/solver/fill.ts";
import { check } from "../../shared/ward/check.ts";
import { caseOf, solve, wardOf } from "../support/wards.ts";

test.each(["morizawa-24", "two-shift-30", "twelve-hour-22"])("%s is filled with no breach", (name) => {
  const problem = caseOf(name);
  const { roster, cost, breaches } = solve(problem, 600_000);
  expect(breaches).toEqual([]);
  expect(check(problem, roster)).toMatchObject({ cost, breaches: [] });
});

test("a fill that was stopped replays exactly from its seed and steps", () => {
  const problem = caseOf("twelve-hour-22");
  const timed = new Fill(problem, { seconds: 1, seed: 7 });
  for (let slice = 0; slice < 4; slice++) timed.advance(60);
  const { roster, seed, steps } = timed.result();
  const again = new Fill(problem, { seconds: 1, seed, steps });
  while (again.advance(1000));
  expect(again.result().roster).toEqual(roster);
  expect(solve(problem, 50_000, 8).roster).not.toEqual(solve(problem, 50_000, 9).roster);
});

test("when the rules cannot all hold, cover gives way before totals, and totals before rest", () => {
  const rules = [
    { kind: "cover", shifts: ["N"], min: 1 },
    { kind: "cover", who: ["Ada"], shifts: ["N"], min: 1 },
    { kind: "count", shifts: ["N"], min: 6 },
    { kind: "run", shifts: ["N"], max: 2 },
  ];
  const { roster, breaches } = solve(wardOf({ Ada: "- - - - - - -" }, rules));
  expect(roster.Ada.filter((shift) => shift === "N")).toHaveLength(5);
  expect(breaches.map(({ rule }) => rule)).toEqual([0, 0, 1, 1, 2]);
});

test("a month with too few nights allowed has exactly the missing nights as gaps", () => {
  const problem = caseOf("two-shift-30");
  const capped = {
    ...problem,
    rules: [...problem.rules.filter(({ label }) => label !== "days off"), { kind: "count", shifts: ["NI"], max: 4 }],
  };
  const { breaches } = solve(capped, 1_500_000);
  // 27 people work nights: 108 against the 124 needed.
  expect(new Set(breaches.map(({ rule }) => capped.rules[rule].label))).toEqual(new Set(["night"]));
  expect(breaches.reduce((total, { amount }) => total + amount, 0)).toBe(16);
});
