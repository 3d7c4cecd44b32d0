import { Relaxation } from "../columns/relaxation.ts";
import { partOf } from "../compile/part.ts";
import type { Lane } from "./lane.ts";
import type { Work } from "./work.ts";

const TABLE_BUDGET = 3e7;
/** The tolls of her loose counters may need a few searches to settle. */
const SEARCHES = 30;

/**
 * Gives each nurse who breaks a rule of her own her best row, with the others held. Over a long period with tight hours,
 * that succeeds where annealing crawls.
 */
export function* keepOwnRules(lane: Lane): Work {
  const { model, annealer } = lane;
  annealer.restart(lane.best.cells);
  // Lanes start from opposite ends, and take over each other's rosters.
  const troubled = [...annealer.troubledNurses()].sort((a, b) => (lane.index % 2 ? b - a : a - b));
  for (const nurse of troubled) {
    if (!annealer.troubledNurses().has(nurse)) continue;
    const part = partOf(model, lane.best.cells, { nurses: [nurse], from: 0, to: model.days });
    const relaxation = new Relaxation(part.model);
    if (!(yield* relaxation.build(part.cells, TABLE_BUDGET, Infinity))) continue;
    for (let search = 0; search < SEARCHES && relaxation.blends[0]!.heaviest.cost === Infinity; search++)
      yield* relaxation.relax(1);
    annealer.restart(part.pasted(relaxation.rounded(), lane.best.cells));
    lane.offer(annealer.found);
    yield annealer.restartSteps;
  }
}
