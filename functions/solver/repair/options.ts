import { unique } from "../../../shared/lists.ts";
import { highs } from "../exact/highs.ts";
import { ZeroOne } from "../exact/zero-one.ts";
import { type Deepened, Deepening } from "./deepening.ts";
import {
  AVOID_NOTHING,
  type Avoid,
  type Changes,
  cellsAfter,
  nurseOf,
  type RepairModel,
  repeats,
  tolerating,
} from "./model.ts";

/** How far the direct search goes before HiGHS takes over. */
export const NODES = 150_000;

/** After this long, no further option is looked for. */
const SECONDS_FOR_OTHERS = 2.5;

/** Options beyond those asked for are kept where they turn up for nothing. */
const SPARE_OPTIONS = 2;

export interface Wanted {
  /** Search until there are this many options. */
  options: number;
  /** Overrides how far the direct search goes; 0 leaves everything to HiGHS. */
  nodes?: number;
  /** The time allowed for the best repair. With none, only the direct search is tried. */
  seconds: number;
  /** No repair at all is better than one with a new breach. */
  strict?: boolean;
  /** With `strict`: no repair at all is better than one with more changes than this. */
  mostChanges?: number;
  rank(repairs: readonly Changes[]): Changes[];
}

export interface Options {
  /** Best first. All have the least breach that was found. */
  repairs: Changes[];
  /** Whether the first is proved to have the least breach, and then the fewest changes. */
  proved: boolean;
}

/** The smallest repairs. Where every repair breaks something, the model comes back `eased` to the least breach. */
async function smallest(
  model: RepairModel,
  { found, size }: Deepened,
  secondsLeft: () => number,
  { strict, mostChanges }: Pick<Wanted, "strict" | "mostChanges">,
): Promise<{ found: Changes[]; proved: boolean; eased?: RepairModel }> {
  if (found.length > 0) return { found, proved: true };
  if (strict && (size === Infinity || secondsLeft() <= 0)) return { found, proved: size === Infinity };
  const solver = await highs();
  if (size < Infinity) {
    const { changes, proved } = new ZeroOne(solver, model, false).fewestChanges(size, secondsLeft() * 0.7, mostChanges);
    if (changes || strict) return { found: changes ? [changes] : [], proved };
  }
  const elastic = new ZeroOne(solver, model, true);
  const isLeast = elastic.leastBreach(() => secondsLeft() * 0.6);
  const { changes = [], proved } = elastic.fewestChanges(0, secondsLeft());
  return { found: [changes], proved: isLeast && proved, eased: tolerating(model, cellsAfter(model, changes)) };
}

/**
 * Each further option spares somebody whom an earlier one would phone. Where nobody else can help, it at least
 * leaves out one of the earlier one's changes.
 */
export async function findOptions(given: RepairModel, wanted: Wanted): Promise<Options> {
  const { nodes = NODES, mostChanges } = wanted;
  const started = performance.now();
  const left = (seconds: number): number => seconds - (performance.now() - started) / 1000;
  let direct = new Deepening(given);
  const { found, proved, eased } = await smallest(
    given,
    direct.search(0, AVOID_NOTHING, nodes, mostChanges),
    () => left(wanted.seconds),
    wanted,
  );
  if (found.length === 0) return { repairs: [], proved };
  const model = eased ?? given;
  if (eased) direct = new Deepening(eased);

  const ranked = wanted.rank(found);
  const repairs = [ranked[0]!];
  if (wanted.options === 1 || repairs[0]!.length === 0) return { repairs, proved };
  for (const keyOf of [(choice: number) => nurseOf(model, choice), (choice: number) => choice]) {
    const avoid = (): Avoid => ({ keyOf, groups: repairs.map((changes) => unique(changes.map(keyOf))) });
    let candidates = ranked;
    let size = proved ? repairs[0]!.length : 0;
    while (candidates.length > 0 && repairs.length < wanted.options) {
      for (const changes of candidates)
        if (repairs.length < wanted.options + SPARE_OPTIONS && !repeats(avoid(), changes)) repairs.push(changes);
      if (repairs.length >= wanted.options || left(SECONDS_FOR_OTHERS) <= 0) break;
      const next = direct.search(size, avoid(), nodes, mostChanges);
      size = next.size;
      candidates = wanted.rank(next.found);
      if (candidates.length > 0 || size === Infinity) continue;
      const exact = new ZeroOne(await highs(), model, false);
      exact.avoid(avoid());
      const { changes } = exact.fewestChanges(size, left(SECONDS_FOR_OTHERS) / 2, mostChanges);
      candidates = changes ? [changes] : [];
    }
  }
  return { repairs: wanted.rank(repairs), proved };
}
