import { TIER } from "../../../shared/rules/kind.ts";
import type { Compiled } from "../compile/compiled.ts";
import type { ScoredRoster } from "./scored-roster.ts";

const RISE = 1.1;
const FALL = 0.003;
const FLOOR = 2.5;
/** By tier: the highest price, in dearest soft costs. Where rules conflict, prices reach these and cover gives way. */
const CEILING = [20_000, 1000, 50];

/** The least and the most that one changed cell can add to the cost of a soft rule. */
export function costScale({ sums, sequences, choiceCost }: Compiled): { least: number; most: number } {
  const costs = new Set<number>();
  for (const cost of choiceCost) if (cost > 0) costs.add(cost);
  for (const sequence of sequences.flat()) if (!sequence.hard) costs.add(sequence.weight);
  for (const { bands, step } of sums) for (const band of bands) if (!band.hard) costs.add(band.weight * step);
  const sorted = [...costs].sort((a, b) => a - b);
  return { least: sorted[0] ?? 1, most: sorted.at(-1) ?? 1 };
}

/**
 * What a breach costs the search. Each row and each sum has its own price, which rises while it is broken and sinks
 * while it holds. So hard rules stay just dear enough to be kept, and cheap enough to be crossed.
 */
export class Prices {
  /** Where the breaches were at the last adjustment, for the search to aim at: pairs of nurse and day, −1 for any. */
  readonly troubled: number[] = [];
  private readonly hardSums: { sum: number; step: number; ceiling: number; nurse: number; day: number }[];

  constructor(
    private readonly roster: ScoredRoster,
    private readonly dearest: number,
  ) {
    this.hardSums = roster.compiled.sums.flatMap(({ bands, step, nurse, day }, sum) => {
      const tiers = bands.flatMap((band) => (band.hard ? [band.tier] : []));
      return tiers.length ? [{ sum, step, nurse, day, ceiling: dearest * CEILING[Math.min(...tiers)]! }] : [];
    });
    roster.rows.price.fill(dearest * 0.5);
    for (const { sum, step } of this.hardSums) roster.sums.reprice(sum, (dearest * 0.5) / step);
  }

  adjust(temperature: number, heat: number): void {
    const { rows, sums } = this.roster;
    const adjusted = (price: number, broken: boolean, ceiling: number): number =>
      broken ? Math.min(ceiling, price * RISE) : Math.max(FLOOR * temperature, price * (1 - FALL * heat));
    this.troubled.length = 0;
    for (let nurse = 0; nurse < rows.price.length; nurse++) {
      const broken = rows.breach[nurse]! > 0;
      rows.price[nurse] = adjusted(rows.price[nurse]!, broken, this.dearest * CEILING[TIER.rest]!);
      if (broken) this.troubled.push(nurse, -1);
    }
    for (const { sum, step, ceiling, nurse, day } of this.hardSums) {
      const broken = sums.breach[sum]! > 0;
      sums.reprice(sum, adjusted(sums.price[sum]! * step, broken, ceiling) / step);
      if (broken) this.troubled.push(nurse, day);
    }
  }
}
