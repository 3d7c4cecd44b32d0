import fc from "fast-check";
import { expect, test } from "vitest";
import { MoveMaker } from "../../functions/solver/anneal/moves.ts";
import { ScoredRoster } from "../../functions/solver/anneal/scored-roster.ts";
import { compile } from "../../functions/solver/compile/compile.ts";
import { cellsOf, gridOf } from "../../functions/solver/compile/compiled.ts";
import { modelOf } from "../../functions/solver/compile/model.ts";
import { sum } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { checkGrid } from "../../shared/ward/check.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { scoreOf } from "../support/brute-force.ts";
import { randomWard } from "../support/random-ward.ts";

function setUp(seed) {
  const ward = new Ward(randomWard(seed));
  const compiled = modelOf(compile(ward));
  const roster = new ScoredRoster(compiled, cellsOf(ward.gridOf(ward.problem.roster)));
  const plainScore = () => scoreOf(ward.problem, checkGrid(ward, gridOf(compiled, roster.cells)));
  return { compiled, roster, plainScore };
}

const closeTo = (values) => values.map((value) => expect.closeTo(value, 4));

test("the compiled score equals the plain check, tier by tier", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const { roster, plainScore } = setUp(seed);
    expect([...roster.score()]).toEqual(closeTo(plainScore()));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test("every move's delta equals a full rescore, and no move within the limit is turned away", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const { compiled, roster, plainScore } = setUp(seed);
    const random = new Random(seed);
    const moves = new MoveMaker({ ...compiled, open: compiled.allowed }, roster.cells, random);
    for (let step = 0; step < 40; step++) {
      if (!moves.draw(random.below(compiled.nurses), random.below(compiled.days))) continue;
      const { move } = moves;
      const before = sum(plainScore());
      const delta =
        roster.rows.delta(move, 0) + (move.rows > 1 ? roster.rows.delta(move, 1) : 0) + roster.sums.delta(move);
      expect(roster.attempt(move, delta - 0.001)).toBe(false);
      expect(roster.attempt(move, delta + 0.001)).toBe(true);
      expect([delta, ...roster.score()]).toEqual(closeTo([sum(plainScore()) - before, ...plainScore()]));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 120 });
});
