import fc from "fast-check";
import { expect, test } from "vitest";
import { ScoredRoster } from "../../functions/solver/anneal/scored-roster.ts";
import { compile } from "../../functions/solver/compile/compile.ts";
import { cellsOf } from "../../functions/solver/compile/compiled.ts";
import { modelOf } from "../../functions/solver/compile/model.ts";
import { partOf } from "../../functions/solver/compile/part.ts";
import { BestRow } from "../../functions/solver/rows/best-row.ts";
import { rowGraph } from "../../functions/solver/rows/row-graph.ts";
import { sumsByOwner } from "../../functions/solver/rows/tallies.ts";
import { range, sum } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { checkGrid } from "../../shared/ward/check.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { everyGrid } from "../support/brute-force.ts";
import { randomWard } from "../support/random-ward.ts";

const OWN_KINDS = [
  "count",
  "count",
  "count",
  "weekends",
  "run",
  "pattern",
  "request",
  "rest",
  "window",
  "nightHours",
  "fair",
];

test.each([
  ["every total in the table", 1e7],
  ["no total in the table", 0],
])("with %s, the best row is brute force's, and a narrow beam's bound still holds", (_, budget) => {
  let compared = 0;
  const property = fc.property(fc.nat(), (seed) => {
    const ward = new Ward(
      randomWard(seed, { nurses: 1, days: 6, rules: 5, hard: 0.3, free: ["D", "N", "-"], kinds: OWN_KINDS }),
    );
    const model = modelOf(compile(ward));
    const random = new Random(seed);
    const prices = new Float64Array(model.days * model.shifts).map(() => 20 * random.fraction() - 10);
    const worthOf = (row) => {
      const { breaches, cost } = checkGrid(ward, [row]);
      return breaches.length > 0 ? Infinity : cost + sum(row.map((shift, day) => prices[day * model.shifts + shift]));
    };
    let least = Infinity;
    for (const [row] of everyGrid(ward, ward.gridOf(ward.problem.roster), () => true))
      least = Math.min(least, worthOf(row));
    const graph = rowGraph(model, 0, sumsByOwner(model).get(0) ?? []);
    if (!graph) return void expect(least).toBe(Infinity);
    const pricer = new BestRow(graph, model.shifts, budget);
    // The tolls move from one search to the next.
    for (const _ of range(3))
      expect(pricer.find(prices, Infinity, 1).bound - pricer.error).toBeLessThanOrEqual(least + 1e-5);
    const { row } = pricer.find(prices, Infinity, 1000);
    if (least === Infinity) return void expect(row).toBeUndefined();
    compared++;
    expect([worthOf([...row.shifts]), row.cost]).toEqual([
      expect.closeTo(least, 3),
      expect.closeTo(checkGrid(ward, [[...row.shifts]]).cost, 4),
    ]);
  });
  fc.assert(property, { seed: 3, numRuns: 120 });
  expect(compared).toBeGreaterThan(50);
});

test("a change within a part moves the part's score exactly as it moves the whole's", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const ward = new Ward(randomWard(seed, { days: 12, rules: 10 }));
    const model = modelOf(compile(ward));
    const random = new Random(seed);
    const cells = cellsOf(ward.gridOf(ward.problem.roster));
    const from = random.below(10);
    const part = partOf(model, cells, { nurses: [3, random.below(3)], from, to: from + 1 + random.below(12 - from) });
    const changed = part.cells.map((_, cell) =>
      random.pick(range(model.shifts).filter((shift) => part.model.allowed[cell * model.shifts + shift])),
    );
    const moved = (one, before, after) => {
      const [a, b] = [before, after].map((roster) => new ScoredRoster(one, roster.slice()).score());
      return [...b].map((figure, k) => figure - a[k]);
    };
    expect(moved(part.model, part.cells, changed)).toEqual(
      moved(model, cells, part.pasted(changed, cells)).map((figure) => expect.closeTo(figure, 4)),
    );
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});
