/** 0, 1, … `length` − 1. */
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export const mean = (values: readonly number[]): number => (values.length ? sum(values) / values.length : 0);

/** The lower median. */
export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;

export const unique = <T>(values: Iterable<T>): T[] => [...new Set(values)];

export function countOf<T>(values: readonly T[], test: (value: T, index: number) => unknown): number {
  return values.reduce((count: number, value, index) => count + (test(value, index) ? 1 : 0), 0);
}

/** The fraction of `values` that pass; 0 of none. */
export const shareOf = <T>(values: readonly T[], test: (value: T, index: number) => unknown): number =>
  values.length ? countOf(values, test) / values.length : 0;

export function groupBy<T, K>(values: Iterable<T>, keyOf: (value: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

/** How often each value occurs, commonest first. */
export function tally<T>(values: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return new Map([...counts].sort((a, b) => b[1] - a[1]));
}

export const commonest = <T>(values: Iterable<T>): T | undefined => tally(values).keys().next().value;

/** The first value with the highest score. */
export function maxBy<T>(values: Iterable<T>, scoreOf: (value: T) => number): T | undefined {
  let best: { value: T; score: number } | undefined;
  for (const value of values) {
    const score = scoreOf(value);
    if (!best || score > best.score) best = { value, score };
  }
  return best?.value;
}

/** Orders two lists of numbers by their first difference. */
export function compareInOrder(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let i = 0; i < a.length; i++) if (Math.abs(a[i]! - b[i]!) > 1e-7) return a[i]! - b[i]!;
  return 0;
}

/** The lengths of the unbroken runs of values that pass, each with the index at which it starts. */
export function runsOf<T>(values: readonly T[], test: (value: T) => unknown): { start: number; length: number }[] {
  const runs: { start: number; length: number }[] = [];
  values.forEach((value, index) => {
    if (!test(value)) return;
    const last = runs.at(-1);
    if (last && last.start + last.length === index) last.length++;
    else runs.push({ start: index, length: 1 });
  });
  return runs;
}
