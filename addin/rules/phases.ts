import { maxBy, range, sum } from "../../shared/lists.ts";
import { daysBetween } from "../../shared/ward/calendar.ts";
import type { Scope } from "./scope.ts";

/** A day's say in her phase halves over one cycle, or over this many days if that is more: a late swap must not shift it. */
const SHORTEST_HALF_LIFE = 14;
const HALF_LIVES_SEEN = 3;
const LONGEST_LOOK_BACK = 732;

/** What she had on a day, counted from the first of the month, and how much that says. */
interface Sighting {
  day: number;
  shift: string;
  weight: number;
}

function bestOf(phases: number[], scoreOf: (phase: number) => number): number[] {
  if (phases.length === 1) return phases;
  const scores = phases.map(scoreOf);
  const best = Math.max(...scores);
  return phases.filter((_, k) => (scores[k] ?? 0) > best - 1e-9);
}

/**
 * By person: the step of the cycle that falls on the month's first day. It is the one that best matches her latest days; among
 * equals, what the month holds already; and among those, the one that doubles her colleagues' shifts least.
 */
export function phasesOf(cycle: readonly string[][], scope: Scope, people: readonly number[]): Map<number, number> {
  const { marks, month } = scope;
  const { length } = cycle;
  const stepAt = (day: number): string[] => cycle[((day % length) + length) % length] ?? [];
  const halfLife = Math.max(length, SHORTEST_HALF_LIFE);
  const oldest = month.past.at(-1)?.dates[0];
  const daysBack = Math.min(LONGEST_LOOK_BACK, Math.max(halfLife, oldest ? daysBetween(oldest, month.dates[0]!) : 0));
  const seenIn = (row: readonly (string | undefined)[], first: number): Sighting[] =>
    row.flatMap((shift, day) =>
      shift && !scope.isAway(shift) && !marks.duty.includes(shift) ? [{ day: first + day, shift, weight: 1 }] : [],
    );
  const matching =
    (seen: Sighting[]) =>
    (phase: number): number =>
      sum(seen.map(({ day, shift, weight }) => (stepAt(phase + day).includes(shift) ? weight : 0)));

  const candidates = people.map((person, place) => {
    const latest = seenIn(scope.history(person, daysBack), -daysBack)
      .slice(-HALF_LIVES_SEEN * halfLife)
      .reverse()
      .map((sighting, age) => ({ ...sighting, weight: 0.5 ** (age / halfLife) }));
    const phases = bestOf(bestOf(range(length), matching(latest)), matching(seenIn(scope.credited(person), 0)));
    return { person, phases, evenPhase: Math.floor((place * length) / people.length) };
  });

  const keys = cycle.map((step) => step.join("\n"));
  const keyAt = (day: number): string => keys[day % length] ?? "";
  /** By day of the cycle: how many of those placed so far are on each step. */
  const crews = cycle.map(() => new Map<string, number>());
  const placed = new Map<number, number>();
  for (const { person, phases, evenPhase } of candidates.sort((a, b) => a.phases.length - b.phases.length)) {
    const emptiest = bestOf(phases, (one) => -sum(crews.map((crew, day) => crew.get(keyAt(one + day)) ?? 0)));
    const phase = maxBy(emptiest, (one) => -Math.abs(one - evenPhase)) ?? 0;
    for (const [day, crew] of crews.entries()) crew.set(keyAt(phase + day), (crew.get(keyAt(phase + day)) ?? 0) + 1);
    placed.set(person, phase);
  }
  return placed;
}
