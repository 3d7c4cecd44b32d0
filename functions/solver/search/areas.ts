import { range } from "../../../shared/lists.ts";
import { Annealer } from "../anneal/annealer.ts";
import { dive } from "../columns/dive.ts";
import { Relaxation } from "../columns/relaxation.ts";
import { type Area, partOf } from "../compile/part.ts";
import { isBetter, isClean } from "./best.ts";
import type { Lane } from "./lane.ts";
import type { Work } from "./work.ts";

const RELAXING = 40;
const DIVING = 80;
const TABLE_BUDGET = 300_000;
/** The fewest and the most days, and cells, in an area. */
const DAYS = [7, 42] as const;
const CELLS = [150, 600] as const;

/** Many nurses for a week, or a few for six weeks, or something between. Those with a breach of their own come first. */
function randomArea({ model: { nurses, days }, random, annealer, best }: Lane): Area {
  const between = ([least, most]: readonly [number, number]): number => least * (most / least) ** random.fraction();
  const cells = Math.min(0.7 * nurses * days, between(CELLS));
  const length = Math.min(days, Math.round(Math.max(cells / nurses, between(DAYS))));
  // Areas that would hang over either end are pushed back in, so the ends get their share.
  const from = Math.max(0, Math.min(days - length, random.below(days) - (length >> 1)));
  const keys = range(nurses).map(() => random.fraction());
  if (!isClean(best.score)) {
    annealer.restart(best.cells);
    for (const nurse of annealer.troubledNurses()) keys[nurse]! -= random.below(2);
  }
  const order = range(nurses).sort((a, b) => keys[a]! - keys[b]!);
  return { nurses: order.slice(0, Math.max(2, Math.round(cells / length))), from, to: from + length };
}

/** Large-neighbourhood search: solves one area of the best roster afresh, with the rest held. True if that was better. */
export function* solveAnArea(lane: Lane): Work<boolean> {
  const part = partOf(lane.model, lane.best.cells, randomArea(lane));
  const annealer = new Annealer(part.model, lane.random, part.cells);
  const before = annealer.found;
  const relaxation = new Relaxation(part.model);
  yield 20 * annealer.restartSteps;
  if (!(yield* relaxation.build(part.cells, TABLE_BUDGET, Infinity))) return false;
  yield* relaxation.relax(RELAXING);
  const after = yield* dive(relaxation, annealer, DIVING);
  if (isBetter(before, after)) return false;
  // Another lane's roster may have come in meanwhile, and the area may well fit into that.
  lane.annealer.restart(part.pasted(after.cells, lane.best.cells));
  const won = lane.offer(lane.annealer.found);
  yield lane.annealer.restartSteps;
  return won;
}
