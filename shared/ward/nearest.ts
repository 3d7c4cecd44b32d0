import { maxBy } from "../lists.ts";

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++)
      next[j] = Math.min(row[j]! + 1, next[j - 1]! + 1, row[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1));
    row = next;
  }
  return row[b.length]!;
}

/** The known word that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const plain = (text: string): string => text.slice(0, 60).toLowerCase();
  const distance = (word: string): number => editDistance(plain(typed), plain(word));
  const best = maxBy(known, (word) => -distance(word));
  if (best === undefined) return undefined;
  const longer = Math.max(typed.length, best.length);
  return distance(best) < longer && distance(best) <= Math.ceil(longer / 3) ? best : undefined;
}
