import { EPSILON } from "../compile/compiled.ts";
import type { Counter } from "./counters.ts";
import { chargeFor } from "./tallies.ts";

/**
 * A total that the table does not track. Paths pay a `toll` for each unit that they add to it, and get it back at the end.
 * That changes no row's cost, but the right toll makes the table's own best path keep the total.
 */
export class LooseCounter {
  toll = 0;
  /** The least of the charge less the toll returned. It is reached where the extras add up to between `from` and `to`. */
  lowestCharge = 0;
  private from = 0;
  private to = 0;
  private readonly corners: number[];

  constructor(readonly counter: Counter) {
    const { bands, base, left } = counter;
    const inner = bands
      .flatMap(({ min, max }) => [min - base, max - base])
      .filter((corner) => corner > 0 && corner < left[0]!);
    this.corners = [0, ...inner.sort((a, b) => a - b), left[0]!];
    this.raiseToll(0);
  }

  /** `by` is for each grain. A toll that would change its sign stops at 0. */
  raiseToll(by: number): void {
    const raised = this.toll + by / (this.counter.grain || 1);
    this.toll = raised * this.toll < 0 ? 0 : raised;
    this.lowestCharge = Infinity;
    for (const corner of this.corners) {
      const charge = this.chargeAt(corner);
      if (charge < this.lowestCharge) this.from = corner;
      if (charge <= this.lowestCharge) this.to = corner;
      this.lowestCharge = Math.min(this.lowestCharge, charge);
    }
  }

  /** In grains: how far a path's total is above the values that the present toll aims at; negative for below. */
  overshoot(value: number): number {
    return (value - Math.max(this.from, Math.min(this.to, value))) / (this.counter.grain || 1);
  }

  /** The least that it can end up costing, given its value on the morning of `day`. The charge is convex. */
  leastCharge(day: number, value: number): number {
    if (value > this.to + EPSILON) return this.chargeAt(value);
    const most = value + this.counter.left[day]!;
    return most < this.from - EPSILON ? this.chargeAt(most) : this.lowestCharge;
  }

  chargeFor(value: number): number {
    return chargeFor(this.counter.bands, this.counter.base + value);
  }

  private chargeAt(value: number): number {
    return this.chargeFor(value) - this.toll * value;
  }
}
