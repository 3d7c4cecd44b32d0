import type { Random } from "../../../shared/random.ts";
import type { Model } from "../compile/model.ts";
import type { Work } from "../search/work.ts";
import type { Move } from "./move.ts";
import { MoveMaker } from "./moves.ts";
import { ScoredRoster } from "./scored-roster.ts";

/** Something about a roster that no rule can express, to be made small. */
export interface Measure {
  readonly value: number;
  /** Its value if the move were made. `settle` follows, and says whether it was. */
  weigh(move: Move): number;
  settle(move: Move, made: boolean): void;
}

export interface WalkPlan {
  steps: number;
  /** The first and last temperature, in the measure's units. */
  hot: number;
  cold: number;
  /** What a unit of the roster's own cost counts for, and how far that cost may rise in all. */
  costWeight: number;
  costSlack: number;
}

const BURST = 2000;

/** Anneals a measure, by moves that add no breach. `best` holds the roster to start from, and the best so far. */
export function* walk(model: Model, best: Uint8Array, measure: Measure, plan: WalkPlan, random: Random): Work {
  const { steps, hot, cold, costWeight, costSlack } = plan;
  const roster = new ScoredRoster(model, best.slice());
  const moves = new MoveMaker(model, roster.cells, random);
  const forbidding = 1e6 * model.dearest;
  roster.priceAll(forbidding);
  const firstCost = roster.score()[3]!;
  let [cost, least] = [firstCost, measure.value + costWeight * firstCost];
  for (let step = 0; step < steps; step += BURST) {
    const temperature = hot * (cold / hot) ** (step / steps);
    for (let k = 0; k < BURST; k++) {
      if (!moves.draw(random.below(model.nurses), random.below(model.days))) continue;
      const limit = Math.min(forbidding / 1000, firstCost + costSlack - cost);
      const more = roster.weigh(moves.move, limit);
      if (more > limit) continue;
      const before = measure.value;
      const made =
        measure.weigh(moves.move) - before + costWeight * more <= -temperature * Math.log(1 - random.fraction());
      measure.settle(moves.move, made);
      if (!made) continue;
      roster.make(moves.move);
      cost = roster.score()[3]!;
      if (measure.value + costWeight * cost >= least - 1e-12) continue;
      least = measure.value + costWeight * cost;
      best.set(roster.cells);
    }
    yield BURST;
  }
}
