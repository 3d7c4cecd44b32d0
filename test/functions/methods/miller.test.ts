import { expect, test } from "vitest";
import { restaffed } from "../../../functions/methods/miller/restaff.ts";
import { ownSolver } from "../../../infra/cli/own-solver.ts";
import { range, sum } from "../../../shared/lists.ts";
import { aversionIndex, burdensOf, withAversion } from "../../../shared/ward/aversion.ts";
import { AMPLE, exactly } from "../../support/methods.ts";
import { daysOffLevel } from "../../support/papers.ts";
import { caseOf, solve, wardOf } from "../../support/wards.ts";

const problem = caseOf("miller-12");

test("descent does as well as Figure 1, and a low λ trades staffing for the nurses' own patterns", async () => {
  const [even, kind] = [
    await ownSolver.fill(problem, { ...AMPLE, method: "descent" }),
    await ownSolver.fill(problem, { ...AMPLE, method: "descent", lambda: 0.02 }),
  ];
  const burden = ({ roster }) => sum([...burdensOf(problem, roster).values()]);
  expect([even.breaches, daysOffLevel(problem, even.roster).off <= 14]).toEqual([[], true]);
  expect([
    burden(kind) < burden(even),
    daysOffLevel(problem, kind.roster).off > daysOffLevel(problem, even.roster).off,
  ]).toEqual([true, true]);
});

test("the paper's special request is granted, though it breaks all her usual rules", async () => {
  const row = "D D D D D D D D - D - - - -".split(" ");
  const usual = [
    { kind: "count", shifts: ["work"], min: 10, max: 10 },
    { kind: "run", shifts: ["work"], min: 2, max: 7 },
  ];
  const asked = row.map((shift, day) => ({
    kind: "request",
    on: [`2027-05-${String(day + 1).padStart(2, "0")}`],
    shifts: [shift],
  }));
  expect(
    (await ownSolver.fill(wardOf({ Ada: row.join(" ") }, [...usual, ...asked]), { ...AMPLE, method: "descent" })).roster
      .Ada,
  ).toEqual(row);
});

test("with the aversion index, the default engine passes a bad pattern round", () => {
  const ward = wardOf({ Ada: "-", Bea: "-", Cat: "-" }, [
    exactly("N", 1),
    { kind: "count", shifts: ["N"], max: 0, weight: 5 },
  ]);
  const months = [];
  for (const _ of range(6)) months.push(burdensOf(ward, solve(withAversion(ward, aversionIndex(months)), 5000).roster));
  expect(ward.nurses.map(({ id }) => sum(months.map((burdens) => burdens.get(id))))).toEqual([10, 10, 10]);
});

test("the cheapest float nurse who can take the shift is offered, unless she is booked", async () => {
  const ward = wardOf({ Ada: "N N" }, [exactly("N", 1)], {
    floats: [{ cost: 90 }, { cost: 10, shifts: ["D"] }, { cost: 50 }],
  });
  const settings = { options: 1, absence: { nurse: "Ada", date: "2027-05-02" } };
  const { options, float } = await ownSolver.cover(ward, settings);
  expect([options[0].newBreaches.length, float.price, float.newBreaches]).toEqual([1, 50, []]);
  expect((await ownSolver.cover(ward, { ...settings, hired: [float.hire] })).float.price).toBe(90);
});

test("fewer staff means more gaps and float shifts", async () => {
  const ward = wardOf(Object.fromEntries(range(4).map((k) => [`n${k}`, "- ".repeat(10)])), [
    exactly("D", 3),
    { kind: "count", who: ["n3"], shifts: ["N"], max: 0 },
  ]);
  expect([restaffed(ward, 1).rules[1].who, restaffed(ward, -1).rules[1].who]).toEqual([["n3", "n3 +1"], []]);
  const { outlooks } = await ownSolver.whatIf(ward, { ...AMPLE, staff: [-2, -1, 4], months: 3, absenceRate: 0.1 });
  expect(outlooks.map(({ nurses, gaps, floatShifts }) => [nurses, gaps >= 10, floatShifts > 0])).toEqual([
    [2, true, true],
    [3, false, true],
    [8, false, false],
  ]);
});
