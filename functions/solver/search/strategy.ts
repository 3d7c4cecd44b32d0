import { maxBy } from "../../../shared/lists.ts";
import { solveAnArea } from "./areas.ts";
import { isClean } from "./best.ts";
import type { Lane } from "./lane.ts";
import { keepOwnRules } from "./own-rules.ts";
import { WholeDives } from "./whole.ts";
import type { Work } from "./work.ts";

const OPENING_HEAT = 0.7;
/** Shares of the allowance: the most that the opening takes, a first anneal, and each later one. */
const OPENING = { leader: 0.03, helper: 0.15, alone: 0.6 };
/** Prices take about this many steps to outgrow a ward's heavy wishes. In a short search, a helper opens for that long. */
const PRICES_SETTLE = 1_000_000;
const FIRST_ANNEAL = { leader: 0.015, helper: 0.05, large: 0.08 };
const LATER_ANNEAL = 0.03;
/** The last resort before giving up on relaxing the whole ward. */
const SMALLER_TABLES = 0.1;
/** Of the turns that follow. Where the ward is too large to dive as a whole, areas get that share. */
const SHARES = { dives: 1, areas: 0.3, anneals: 0.15 };
/** What a win is still worth after each further turn of its tactic. */
const MEMORY = 0.8;

interface Tactic {
  /** Its share of the time, while no tactic wins. */
  share: number;
  /** True if it found a better roster. */
  turn(): Work<boolean>;
}

function* anneal(lane: Lane, heat: number, share: number): Work<boolean> {
  lane.annealer.restart(lane.best.cells);
  return yield* lane.follow(lane.annealer.cool(heat, Math.min(lane.stepsLeft, share * lane.allowance)));
}

/** The turn goes to whichever tactic has had the least time for its share, and winning raises a share. */
function* takeTurns(lane: Lane, tactics: readonly Tactic[]): Work {
  const records = tactics.map((tactic) => ({ ...tactic, owed: 0, wins: 0 }));
  for (;;) {
    const next = maxBy(records, ({ owed }) => -owed)!;
    const started = lane.steps;
    const won = yield* next.turn();
    yield 1;
    next.wins = MEMORY * next.wins + Number(won);
    next.owed += (lane.steps - started) / (next.share * (1 + next.wins));
  }
}

/**
 * What one lane does, without end. Annealing opens, since it gives a clean roster soonest. A lane that works `alone` has no
 * helper to go on with that, so it keeps at it for longer.
 */
export function* strategy(lane: Lane, alone: boolean): Work {
  const leads = lane.index === 0;
  const share = alone ? OPENING.alone : leads ? OPENING.leader : OPENING.helper;
  const opening = (): number =>
    Math.max(share * lane.allowance, leads ? 0 : Math.min(PRICES_SETTLE, OPENING.alone * lane.allowance));
  // The other tactics rescore the whole roster for each nurse or area. On a vast ward there may be no time for that.
  const isVast = (): boolean => lane.model.nurses * lane.annealer.restartSteps > lane.allowance;
  while (lane.allowance === 0 || (!isClean(lane.best.score) && (lane.steps < opening() || isVast())))
    yield* lane.follow(lane.annealer.sweep(OPENING_HEAT));
  yield* keepOwnRules(lane);
  yield* anneal(lane, OPENING_HEAT, leads ? FIRST_ANNEAL.leader : FIRST_ANNEAL.helper);
  let whole = yield* WholeDives.of(lane);
  if (!whole) {
    // The allowance is only an estimate, and an early one may have been too low.
    yield* anneal(lane, OPENING_HEAT, FIRST_ANNEAL.large);
    whole = (yield* WholeDives.of(lane)) ?? (yield* WholeDives.of(lane, SMALLER_TABLES));
  }
  yield* takeTurns(lane, [
    ...(whole ? [{ share: SHARES.dives, turn: () => whole.turn() }] : []),
    { share: whole ? SHARES.areas : SHARES.dives, turn: () => solveAnArea(lane) },
    { share: SHARES.anneals, turn: () => anneal(lane, 0.5 * lane.random.fraction() ** 2, LATER_ANNEAL) },
  ]);
}
