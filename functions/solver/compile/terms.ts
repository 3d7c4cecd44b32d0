import type { Sum } from "./compiled.ts";

/** Sums, looked up from a choice: choice `c` adds `amount[k]` to `sum[k]`, for `k` from `start[c]` to `start[c + 1]`. */
export interface Terms {
  start: Int32Array;
  sum: Int32Array;
  amount: Float64Array;
}

export function termsOf(sums: readonly Sum[], choiceCount: number): Terms {
  // Each entry first holds where its choice's terms end, and comes down to where they start as they are laid out.
  const start = new Int32Array(choiceCount + 1);
  for (const { choices } of sums) for (let k = 0; k < choices.length; k++) start[choices[k]!]!++;
  for (let choice = 0; choice < choiceCount; choice++) start[choice + 1]! += start[choice]!;
  const terms = { start, sum: new Int32Array(start[choiceCount]!), amount: new Float64Array(start[choiceCount]!) };
  for (let sum = sums.length - 1; sum >= 0; sum--) {
    const { choices, amounts } = sums[sum]!;
    for (let k = 0; k < choices.length; k++) {
      const at = --start[choices[k]!]!;
      terms.sum[at] = sum;
      terms.amount[at] = amounts[k]!;
    }
  }
  return terms;
}
