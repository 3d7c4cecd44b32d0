import type { Random } from "../../shared/random.ts";
import { Annealer } from "../solver/anneal/annealer.ts";
import type { Model } from "../solver/compile/model.ts";
import { isClean, type Scored } from "../solver/search/best.ts";
import type { Work } from "../solver/search/work.ts";

const HEAT = 0.3;

/**
 * The engine's repair of a method's roster: exchanges, at a cost for each cell that leaves what the method chose, until no
 * hard rule is broken or the steps are spent. `keep` is handed the best so far.
 */
export function* mended(
  model: Model,
  cells: Uint8Array,
  stepsPerCell: number,
  random: Random,
  keep: (found: Scored) => void,
): Work {
  const choiceCost = model.choiceCost.map(
    (cost, choice) => cost + (cells[Math.floor(choice / model.shifts)] === choice % model.shifts ? 0 : model.cheapest),
  );
  const annealer = new Annealer({ ...model, choiceCost }, random, cells);
  keep(annealer.found);
  for (let left = stepsPerCell * cells.length; left > 0 && !isClean(annealer.found.score); ) {
    for (const steps of annealer.sweep(HEAT)) {
      left -= steps;
      yield steps;
    }
    keep(annealer.found);
  }
}
