import { expect, test } from "vitest";
import { outcomeOf } from "../../../functions/methods/outcome.ts";
import { Territory, weightsAt } from "../../../functions/methods/sakaguchi/genetic.ts";
import { Variances } from "../../../functions/methods/sakaguchi/variances.ts";
import { modelFor } from "../../../functions/solver/compile/model.ts";
import { ownSolver } from "../../../infra/cli/own-solver.ts";
import { range, sum } from "../../../shared/lists.ts";
import { Random } from "../../../shared/random.ts";
import { check } from "../../../shared/ward/check.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { AMPLE, cellsIn, exactly } from "../../support/methods.ts";
import { caseOf, wardOf } from "../../support/wards.ts";

test("equations 1 to 4", () => {
  const ward = wardOf({ Ada: "N N N -", Bea: "E - - -" }, [], { nurses: { Ada: { skill: 4 }, Bea: { skill: 2 } } });
  // Days off 1 and 3, late shifts 3 and 1, longest stretches 3 and 1, and late skill 6, 4, 4 and 0.
  expect(new Variances(new Ward(ward)).of(cellsIn(ward))).toEqual([1, 1, 1, 4.75]);
});

test("equation 5 gives each corner of Table 1 one objective, and every place weights that add up to 1", () => {
  expect([0, 9, 99, 90].map(weightsAt)).toEqual(range(4).map((corner) => range(4).map((k) => Number(k === corner))));
  expect(range(100).map((place) => sum(weightsAt(place)))).toEqual(Array(100).fill(expect.closeTo(1)));
});

test("the operators keep cover, and each corner is better than the opposite one in its own objective", () => {
  const ward = new Ward(caseOf("sakaguchi-24"));
  const territory = new Territory(ward, modelFor(ward.problem), new Variances(ward), new Random(1));
  for (const _ of range(40)) territory.breed();
  const { individuals } = territory;
  expect(individuals.flatMap(({ cells }) => outcomeOf(ward, cells).breaches)).toEqual([]);
  expect(
    [0, 9, 99, 90].map((corner, k) => individuals[corner].objectives[k] < individuals[99 - corner].objectives[k]),
  ).toEqual([true, true, true, true]);
});

test("all 100 rosters keep rules that the operators know nothing of", async () => {
  const rules = [exactly("D", 1), exactly("N", 1), { kind: "pattern", sequence: [["N"], ["work"]] }];
  const ward = wardOf(Object.fromEntries(range(4).map((k) => [`n${k}`, "- ".repeat(8)])), rules);
  const { options } = await ownSolver.tradeoffs(ward, { ...AMPLE, method: "territorial" });
  expect([
    options.length,
    options.flatMap(({ roster }) => check(ward, roster).breaches),
    options[0].objectives[0],
  ]).toEqual([100, [], 0]);
});

test("all 100 rosters keep a real ward's rules, its tight mean skill among them", async () => {
  const { options } = await ownSolver.tradeoffs(caseOf("morizawa-24"), { ...AMPLE, method: "territorial" });
  expect([options.length, options.flatMap(({ breaches }) => breaches)]).toEqual([100, []]);
});
