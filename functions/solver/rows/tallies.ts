import { groupBy, range } from "../../../shared/lists.ts";
import { type Band, excessOf, gateOutput } from "../compile/compiled.ts";
import type { Model } from "../compile/model.ts";

/** A total over fewer days than this is kept in the graph's nodes, and charged on its last day. */
const SHORT_SPAN = 14;

/** A soft band's cost, or Infinity outside a hard one. */
export function chargeFor(bands: readonly Band[], value: number): number {
  let charge = 0;
  for (const band of bands) {
    const excess = excessOf(value, band.min, band.max);
    if (excess > 0) charge += band.hard ? Infinity : excess * band.weight;
  }
  return charge;
}

/** By nurse, the places of the sums that read her row alone; under −1, the others. A gate goes with the sum it feeds. */
export const sumsByOwner = ({ sums }: Model): Map<number, number[]> =>
  groupBy(range(sums.length), (sum) => sums[sums[sum]!.gate?.into ?? sum]!.nurse);

interface Tally {
  sum: number;
  /** By `day * shifts + shift`. */
  amounts: Map<number, number>;
  first: number;
  last: number;
}

/** What a shift on a day does to her totals. */
export interface Effect {
  /** The short totals afterwards, and the charge for those that end here. */
  values: number[];
  cost: number;
  /** What it adds to each long total. */
  amounts: number[];
}

/** One nurse's own sums: the short ones, which a node remembers, and the long ones, which a path adds up. */
export class Tallies {
  readonly short: Tally[] = [];
  readonly long: Tally[] = [];

  constructor(
    private readonly model: Model,
    nurse: number,
    own: readonly number[],
  ) {
    const { sums, days, shifts } = model;
    for (const sum of own) {
      const { choices, amounts, gate } = sums[sum]!;
      const tally: Tally = { sum, amounts: new Map(), first: days, last: 0 };
      choices.forEach((choice, k) => {
        const place = choice - nurse * days * shifts;
        tally.amounts.set(place, amounts[k]!);
        tally.first = Math.min(tally.first, Math.floor(place / shifts));
        tally.last = Math.max(tally.last, Math.floor(place / shifts));
      });
      const isShort = choices.length > 0 && tally.last - tally.first < Math.min(SHORT_SPAN, days / 2);
      const overlaps = (other: Tally): boolean =>
        !sums[other.sum]!.gate && other.first <= tally.last && tally.first <= other.last;
      (gate || (isShort && !this.short.some(overlaps)) ? this.short : this.long).push(tally);
    }
  }

  effectOf(before: readonly number[], day: number, shift: number): Effect {
    const place = day * this.model.shifts + shift;
    const effect = { values: [...before], cost: 0, amounts: this.long.map(({ amounts }) => amounts.get(place) ?? 0) };
    this.short.forEach(({ sum, amounts, last }, k) => {
      effect.values[k]! += amounts.get(place) ?? 0;
      if (day !== last) return;
      const { gate, bands } = this.model.sums[sum]!;
      effect.cost += chargeFor(bands, effect.values[k]!);
      if (gate)
        effect.amounts[this.long.findIndex((tally) => tally.sum === gate.into)]! += gateOutput(gate, effect.values[k]!);
      effect.values[k] = 0;
    });
    return effect;
  }
}
