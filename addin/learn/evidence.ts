/** The one test that every habit has to pass: how often would luck have broken it? */
import { sum } from "../../shared/lists.ts";
import type { Texts } from "../texts/index.ts";
import { IMPORTANCES, type Importance } from "../ward/importance.ts";
import type { Sample } from "../ward/sample.ts";
import type { Past, Shuffle } from "./past.ts";

export interface Count {
  /** The occasions on which it could have been broken, and those on which it was. */
  trials: number;
  broken: number;
}

/** Something that she may be keeping to. */
export interface Habit {
  count(month: Sample): Count;
  /** What it is tried against. The shuffle that explains it best is the one that counts. */
  luck: Shuffle[];
  /** The log of the odds that a ward has such a habit, before its months are looked at. */
  prior: number;
  /** Where its occasions come in clumps: what one is worth beside an occasion that stands alone. */
  independence?: number;
  /** The most that it may weigh, however sure it is. */
  ceiling?: Importance;
  unit: keyof Texts["learned"]["held"];
}

export interface Verdict {
  importance: Importance;
  evidence: string;
}

/** Log odds that a ward, or a person, has some habit. */
export const PRIOR = { certain: 3, likely: 1, even: 0, common: -1.5, uncommon: -3, rare: -5, remote: -8 } as const;

/**
 * What each importance takes: log odds that it is no accident, and that it is broken no more than a share of what luck would,
 * and of its occasions. A needless wish costs little, so even odds are enough for one.
 */
const BARS = [
  { importance: "must", odds: 2.5, ofLuck: 0.25, ofTrials: 0.12 },
  { importance: "high", odds: 0, ofLuck: 0.25, ofTrials: 0.25 },
  { importance: "medium", odds: 3, ofLuck: 0.4, ofTrials: 0.4 },
] as const;
/** A Must has one-off exceptions only: at most this many in a month, and one more for each so many people. */
const ONE_OFFS = { most: 3, people: 40 };
/** What a month counts for, beside the one after it. */
const FADING = 0.8;
/** Luck is worked out for so many months, and taken to be the same in those before them. */
const MONTHS_SHUFFLED = 3;

interface Tried extends Count {
  expected: number;
}

export const oneOffsAllowed = (people: number): number => ONE_OFFS.most + Math.floor(people / ONE_OFFS.people);

/** Counts the occasions for which `isBroken` has an answer. */
export function counted<T>(occasions: Iterable<T>, isBroken: (occasion: T) => boolean | undefined): Count {
  const count = { trials: 0, broken: 0 };
  for (const occasion of occasions) {
    const broken = isBroken(occasion);
    if (broken !== undefined) count.trials++;
    if (broken) count.broken++;
  }
  return count;
}

export const totalOf = (counts: readonly Count[]): Count => ({
  trials: sum(counts.map(({ trials }) => trials)),
  broken: sum(counts.map(({ broken }) => broken)),
});

const rateOf = ({ trials, broken }: Count): number => broken / (trials + 1);

/** How often the habit is broken in this month's shuffles, by the shuffle that explains it best. */
function luckIn(habit: Habit, past: Past, month: Sample): Count {
  const counts = habit.luck.map((shuffle) => totalOf(past.shuffled(month, shuffle).map((one) => habit.count(one))));
  return counts.reduce((least, count) => (rateOf(count) < rateOf(least) ? count : least));
}

/** The log of how much likelier the count is at its own rate than at luck's. */
function surprise({ trials, broken, expected }: Tried): number {
  const term = (seen: number, wanted: number): number => (seen > 0 ? seen * Math.log(seen / wanted) : 0);
  return broken >= expected ? 0 : term(broken, expected) + term(trials - broken, trials - expected);
}

function barPassed(
  months: readonly Tried[],
  { prior, independence = 1 }: Pick<Habit, "prior" | "independence">,
  people: number,
): number {
  const faded = (of: keyof Tried): number => sum(months.map((month, age) => month[of] * FADING ** age));
  const all = { trials: faded("trials"), broken: faded("broken"), expected: faded("expected") };
  const hasOneOffsOnly = months.every(({ broken }, age) => broken * FADING ** age <= oneOffsAllowed(people));
  const passed = BARS.findIndex(
    ({ importance, odds, ofLuck, ofTrials }) =>
      all.trials > 0 &&
      prior + independence * surprise(all) >= odds &&
      all.broken <= Math.min(ofLuck * all.expected, ofTrials * all.trials) &&
      (importance !== "must" || hasOneOffsOnly),
  );
  return passed < 0 ? BARS.length : passed;
}

/**
 * A Must, a wish or nothing. Every month counts, the latest most. A habit that the latest month has dropped is none, and one
 * that only the later months show is new, which is uncommon.
 */
export function weigh(habit: Habit, past: Past): Verdict | undefined {
  const { trials, broken } = habit.count(past.latest);
  if (broken > 1 + trials / 2) return undefined;
  const months: Tried[] = [];
  const luck: Count[] = [];
  for (const [age, month] of past.months.entries()) {
    const count = habit.count(month);
    const isShuffled = count.trials > 0 && luck.length < MONTHS_SHUFFLED;
    if (isShuffled) luck.push(luckIn(habit, past, month));
    const tried = { ...count, expected: count.trials * rateOf(totalOf(isShuffled ? luck.slice(-1) : luck)) };
    if (age === 0 && tried.broken > 1 + tried.expected / 2) return undefined;
    months.push(tried);
  }
  let best = { bar: barPassed(months, habit, past.names.length), months };
  for (let kept = months.length - 1; kept > 0; kept--) {
    const since = months.slice(0, kept);
    const bar = barPassed(since, { ...habit, prior: Math.min(0, habit.prior) + PRIOR.uncommon }, past.names.length);
    // One month against several is too little to bind the next.
    const bound = kept === 1 && months.length > 2 ? Math.max(1, bar) : bar;
    if (bound < best.bar) best = { bar: bound, months: since };
  }
  const earned = BARS[best.bar]?.importance;
  if (!earned) return undefined;
  const { ceiling = "must" } = habit;
  const total = totalOf(best.months);
  return {
    importance: IMPORTANCES.indexOf(earned) < IMPORTANCES.indexOf(ceiling) ? ceiling : earned,
    evidence: past.say.held[habit.unit](total.trials - total.broken, total.trials),
  };
}

/** Of several figures for one habit, strictest first: the first that earns at least this importance. */
export function strictest<Figure>(
  figures: readonly Figure[],
  habitOf: (figure: Figure) => Habit,
  past: Past,
  least: Importance = "must",
): (Verdict & { figure: Figure }) | undefined {
  for (const figure of figures) {
    const habit = habitOf(figure);
    const verdict = weigh({ ...habit, ceiling: "must" }, past);
    if (!verdict || IMPORTANCES.indexOf(verdict.importance) > IMPORTANCES.indexOf(least)) continue;
    const weaker = Math.max(IMPORTANCES.indexOf(verdict.importance), IMPORTANCES.indexOf(habit.ceiling ?? "must"));
    return { ...verdict, figure, importance: IMPORTANCES[weaker] ?? least };
  }
  return undefined;
}

/** The whole numbers from one to another, in that order. */
export const stepping = (from: number, to: number): number[] =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => from + step * Math.sign(to - from));
