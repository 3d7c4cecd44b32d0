import { sum } from "../../../shared/lists.ts";
import type { Model } from "../compile/model.ts";
import type { Terms } from "../compile/terms.ts";
import { type Coupling, couplingsOf, leastAt } from "./couplings.ts";

/** How far a multiplier moves towards its price after each sweep. */
const FOLLOWING = 0.5;
/** A coupling stiffens while it stays out of balance, one way, by more than this share of a cell. Otherwise it softens. */
const IMBALANCE = 0.1;
const STIFFENING = 1.15;
const SOFTENING = 0.9;

/**
 * Sets a price on every coupling, by an augmented Lagrangian. A price has a lasting part, the *multiplier*, and a part that
 * follows at once what the nurses supply, as steeply as the coupling's *stiffness*. Arrays are indexed by coupling.
 */
export class Market {
  readonly couplings: Coupling[];
  readonly terms: Terms;
  readonly multipliers: Float64Array;
  readonly prices: Float64Array;
  readonly stiffness: Float64Array;
  readonly supply: Float64Array;
  private readonly lastMove: Float64Array;
  /** The exchange being weighed: the couplings that it touches, and by how much. */
  private readonly touched: number[] = [];
  private readonly change: Float64Array;

  constructor(
    private readonly model: Model,
    shared: readonly number[],
  ) {
    ({ couplings: this.couplings, terms: this.terms } = couplingsOf(model, shared));
    const zeros = (): Float64Array => new Float64Array(this.couplings.length);
    [this.multipliers, this.prices, this.stiffness] = [zeros(), zeros(), zeros()];
    [this.supply, this.lastMove, this.change] = [zeros(), zeros(), zeros()];
  }

  stiffen(stiffness: number): void {
    this.couplings.forEach(({ step }, k) => {
      this.stiffness[k] = stiffness / step ** 2;
      this.reprice(k);
    });
  }

  /** Fills `into`, by `day * shifts + shift`, with what each of her choices adds at these prices of the couplings. */
  pricesFor(nurse: number, prices: Float64Array, into: Float64Array): void {
    const { start, sum: coupling, amount } = this.terms;
    for (let at = 0, choice = nurse * into.length; at < into.length; at++, choice++) {
      let price = 0;
      for (let k = start[choice]!, end = start[choice + 1]!; k < end; k++) price += prices[coupling[k]!]! * amount[k]!;
      into[at] = price;
    }
  }

  /** Weighs her giving up one row for another. Returns how fast the prices turn against it as more is exchanged. */
  weigh(nurse: number, from: Uint8Array | undefined, to: Uint8Array | undefined): number {
    const { days, shifts } = this.model;
    for (let day = 0, first = nurse * days * shifts; day < days; day++, first += shifts) {
      if (from && to && from[day] === to[day]) continue;
      if (from) this.note(first + from[day]!, -1);
      if (to) this.note(first + to[day]!, 1);
    }
    let curvature = 0;
    for (const k of this.touched) curvature += this.stiffness[k]! * this.change[k]! ** 2;
    return curvature;
  }

  /** Makes this share of the exchange just weighed. */
  exchange(share: number): void {
    for (const k of this.touched) {
      if (this.change[k] === 0) continue;
      this.supply[k]! += share * this.change[k]!;
      this.change[k] = 0;
      this.reprice(k);
    }
    this.touched.length = 0;
  }

  /** Moves each multiplier towards its price. */
  settle(): void {
    const { multipliers, prices, stiffness, lastMove } = this;
    this.couplings.forEach(({ step }, k) => {
      const move = prices[k]! - multipliers[k]!;
      const persists = move * lastMove[k]! > 0 && Math.abs(move) > IMBALANCE * stiffness[k]! * step;
      multipliers[k]! += FOLLOWING * move;
      lastMove[k] = move;
      stiffness[k] = Math.max(this.model.cheapest / step ** 2, stiffness[k]! * (persists ? STIFFENING : SOFTENING));
      this.reprice(k);
    });
  }

  /** The couplings' part of a Lagrangian bound. */
  leastCost(prices: Float64Array): number {
    return sum(this.couplings.map((coupling, k) => leastAt(coupling, prices[k]!)));
  }

  private note(choice: number, sign: number): void {
    const { start, sum: coupling, amount } = this.terms;
    for (let k = start[choice]!, end = start[choice + 1]!; k < end; k++) {
      if (this.change[coupling[k]!] === 0) this.touched.push(coupling[k]!);
      this.change[coupling[k]!]! += sign * amount[k]!;
    }
  }

  /** The slope of the coupling's cost, with each corner rounded off around the multiplier. */
  private reprice(k: number): void {
    const { corners, slopes } = this.couplings[k]!;
    let price = slopes[0] ?? 0;
    for (let piece = 1; piece < slopes.length; piece++) {
      const atCorner = this.multipliers[k]! + this.stiffness[k]! * (this.supply[k]! - corners[piece]!);
      if (atCorner <= price) break;
      price = Math.min(atCorner, slopes[piece]!);
    }
    this.prices[k] = price;
  }
}
