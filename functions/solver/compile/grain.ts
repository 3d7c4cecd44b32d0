import type { Compiled } from "./compiled.ts";

/** Costs and amounts are taken to be whole numbers of this fraction: hundredths, and minutes of an hour. */
const PARTS = 600;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The largest number of which all of these are whole multiples; 0 if there is none. */
export function grainOf(values: Iterable<number>): number {
  let grain = 0;
  for (const value of values) {
    const parts = Math.abs(value) * PARTS;
    if (Math.abs(parts - Math.round(parts)) > 1e-7) return 0;
    grain = gcd(Math.round(parts), grain);
  }
  return grain / PARTS;
}

/** Many times quicker than `new Set(values)` where neighbours are mostly equal. */
export function distinct(values: Float64Array): Set<number> {
  const found = new Set<number>();
  for (let k = 0; k < values.length; k++) if (k === 0 || values[k] !== values[k - 1]) found.add(values[k]!);
  return found;
}

/** Every roster's cost is a multiple of this, so a lower bound can be rounded up to one. 0 if nothing is known. */
export function costGrain({ choiceCost, sequences, sums }: Compiled): number {
  const costs = distinct(choiceCost);
  for (const sequence of sequences.flat()) if (!sequence.hard) costs.add(sequence.weight * sequence.units);
  const steps = sums.map(({ amounts }) => distinct(amounts));
  sums.forEach(({ gate, bands }, sum) => {
    const own = [...steps[sum]!];
    if (gate) for (const step of [gate.offset, ...own.map((one) => one * gate.slope)]) steps[gate.into]!.add(step);
    for (const band of bands)
      if (!band.hard)
        for (const amount of [...own, band.min, band.max].filter(Number.isFinite)) costs.add(amount * band.weight);
  });
  return grainOf(costs);
}

/** What a lower bound, with its floating-point dust, proves where every cost is a multiple of the grain. */
export const roundedUp = (bound: number, grain: number): number =>
  grain > 0 ? grain * Math.ceil(bound / grain - 1e-6) : bound - 1e-6;
