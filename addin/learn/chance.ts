/** A habit is a rule only if luck would have broken it several times. These give the odds. */

const logFactorials = [0];

function logChoose(n: number, k: number): number {
  while (logFactorials.length <= n) logFactorials.push(logFactorials.at(-1)! + Math.log(logFactorials.length));
  return k < 0 || k > n ? -Infinity : logFactorials[n]! - logFactorials[k]! - logFactorials[n - k]!;
}

/** The chance that a `crew` drawn at random from `staff` people has fewer than `least` of a group of `members`. */
export function chanceOfFewer(least: number, crew: number, members: number, staff: number): number {
  let chance = 0;
  for (let k = 0; k < least && crew <= staff; k++)
    chance += Math.exp(logChoose(members, k) + logChoose(staff - members, crew - k) - logChoose(staff, crew));
  return chance;
}

/** The chance of falling this many standard deviations below the mean, by the logistic curve. */
export const chanceBelow = (deviations: number): number => 1 / (1 + Math.exp(1.7 * deviations));

/** Luck would have broken it this often, and twice more for each time that it was in fact broken. */
export const isNoAccident = (expected: number, exceptions: number): boolean => expected >= 3 + 2 * exceptions;

/** The lowest value, leaving out the odd short day of a month made by hand. */
export function usualLeast(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted[sorted.length >> 1] ?? 0;
  if (
    values.filter((value) => value === middle).length >= 0.75 * values.length &&
    sorted[Math.floor(0.16 * values.length)] === middle
  )
    return middle;
  return sorted[values.length >= 15 ? 2 : values.length >= 6 ? 1 : 0] ?? 0;
}

export const usualMost = (values: readonly number[]): number => 0 - usualLeast(values.map((value) => -value));
