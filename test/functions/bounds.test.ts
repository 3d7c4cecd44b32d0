import fc from "fast-check";
import { expect, test } from "vitest";
import { Relaxation } from "../../functions/solver/columns/relaxation.ts";
import { compile } from "../../functions/solver/compile/compile.ts";
import { cellsOf, gridOf } from "../../functions/solver/compile/compiled.ts";
import { modelOf } from "../../functions/solver/compile/model.ts";
import { highs } from "../../functions/solver/exact/highs.ts";
import { ZeroOne } from "../../functions/solver/exact/zero-one.ts";
import { cellsAfter, wholeModel } from "../../functions/solver/repair/model.ts";
import { checkGrid } from "../../shared/ward/check.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { everyGrid } from "../support/brute-force.ts";
import { randomWard } from "../support/random-ward.ts";
import { caseOf, solve } from "../support/wards.ts";

function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

const costOf = (ward, grid) => {
  const { breaches, cost } = checkGrid(ward, grid);
  return breaches.length > 0 ? Infinity : cost;
};

async function leastByHighs(ward) {
  const compiled = compile(ward);
  const model = wholeModel(compiled, cellsOf(ward.gridOf(ward.problem.roster)));
  const { changes, proved } = new ZeroOne(await highs(), model, false).leastCost(compiled.choiceCost, 600);
  expect(proved).toBe(true);
  return changes ? costOf(ward, gridOf(model, cellsAfter(model, changes))) : Infinity;
}

/** Every bound on the way holds, whether the totals are in the table or loose. Returns whether the fill proved its result. */
function checkBounds(ward, least) {
  const model = modelOf(compile(ward));
  for (const budget of [0, 1e6]) {
    const relaxation = new Relaxation(model);
    finish(relaxation.build(cellsOf(ward.gridOf(ward.problem.roster)), budget, Infinity));
    for (const sweeps of [0, 2, 10, 40]) {
      finish(relaxation.relax(sweeps));
      expect(finish(relaxation.bound())).toBeLessThanOrEqual(least + 1e-5);
    }
  }
  if (least === Infinity) return false;
  const { cost, bound, breaches } = solve(ward.problem, 60_000);
  expect([breaches, cost >= least - 1e-5, bound <= least + 1e-5]).toEqual([[], true, true]);
  return least > 0 && bound === cost;
}

test("on tiny wards no bound is above brute force's optimum, and HiGHS finds that optimum", async () => {
  let proved = 0;
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const ward = new Ward(randomWard(seed, { nurses: 3, days: 3, hard: 0.25, free: ["N", "-"] }));
    let least = Infinity;
    for (const grid of everyGrid(ward, ward.gridOf(ward.problem.roster), () => true))
      least = Math.min(least, costOf(ward, grid));
    expect(await leastByHighs(ward)).toBeCloseTo(least, 4);
    proved += checkBounds(ward, least);
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
  expect(proved).toBeGreaterThan(10);
});

test("on small wards no bound is above HiGHS's optimum", async () => {
  let proved = 0;
  const kinds = [
    "cover",
    "cover",
    "skill",
    "skill",
    "mentor",
    "count",
    "count",
    "weekends",
    "run",
    "pattern",
    "request",
    "fair",
  ];
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const ward = new Ward(
      randomWard(seed, { nurses: 5, days: 8, rules: 10, hard: 0.25, free: ["D", "N", "-"], kinds }),
    );
    proved += checkBounds(ward, await leastByHighs(ward));
  });
  await fc.assert(property, { seed: 6, numRuns: 40 });
  expect(proved).toBeGreaterThan(5);
});

test.each([
  ["two-shift-30", 5],
  ["yoshida-1", 6],
  ["twelve-hour-22", 0],
])("%s is proved to cost %d, long before its budget is spent", (name, least) => {
  const { cost, bound, steps } = solve(caseOf(name), 30e6);
  expect([cost, bound, steps[0][0] < 10e6]).toEqual([least, least, true]);
});
