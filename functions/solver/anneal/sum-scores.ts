import { EPSILON, excessOf, gateOutput, valuesOf } from "../compile/compiled.ts";
import type { Model } from "../compile/model.ts";
import { type Terms, termsOf } from "../compile/terms.ts";
import { type Move, ROW_CAPACITY } from "./move.ts";

/** The part of a roster's score that comes from counters and rows. Arrays are indexed by sum unless they say otherwise. */
export class SumScores {
  /** The search's price for one unit of breach. */
  readonly price: Float64Array;
  readonly breach: Float64Array;
  /** The whole roster's cost, then its breach in each tier. */
  readonly totals = new Float64Array(4);
  private readonly terms: Terms;
  private readonly value: Float64Array;
  /** Cost plus priced breach. */
  private readonly penalty: Float64Array;
  /** The values that no band charges for: the least at `2 * sum`, the most next to it. */
  private readonly free: Float64Array;
  /** Bands, flat: min, max, and the weight of a soft one or −1 − the tier of a hard one. */
  private readonly bands: Float64Array;
  private readonly bandStart: Int32Array;
  private readonly feeds: Int32Array;
  /** A *home* is a nurse, then a day, then one for all other sums. By home: the penalty that a move there could undo. */
  private readonly homePenalty: Float64Array;
  private readonly home: Int32Array;
  /** The move last weighed: the sums that it touches, and by how much. */
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;
  private readonly pending: Float64Array;
  private touchedCount = 0;

  constructor(
    private readonly model: Model,
    private readonly cells: Uint8Array,
  ) {
    const { sums, nurses, days } = model;
    this.terms = termsOf(sums, model.allowed.length);
    this.value = new Float64Array(sums.length);
    this.price = new Float64Array(sums.length).fill(1);
    this.breach = new Float64Array(sums.length);
    this.penalty = new Float64Array(sums.length);
    this.free = Float64Array.from(
      sums.flatMap(({ bands }) => [
        Math.max(...bands.map(({ min }) => min)) - EPSILON,
        Math.min(...bands.map(({ max }) => max)) + EPSILON,
      ]),
    );
    this.bands = Float64Array.from(
      sums.flatMap(({ bands }) =>
        bands.flatMap((band) => [band.min, band.max, band.hard ? -1 - band.tier : band.weight]),
      ),
    );
    this.bandStart = new Int32Array(sums.length + 1);
    for (const [sum, { bands }] of sums.entries()) this.bandStart[sum + 1] = this.bandStart[sum]! + 3 * bands.length;
    this.feeds = Int32Array.from(sums, ({ gate }) => gate?.into ?? -1);
    this.home = Int32Array.from(sums, ({ nurse, day }) => (nurse >= 0 ? nurse : nurses + (day >= 0 ? day : days)));
    this.homePenalty = new Float64Array(nurses + days + 1);
    this.touched = new Int32Array(sums.length);
    this.isTouched = new Uint8Array(sums.length);
    this.pending = new Float64Array(sums.length);
    this.reload();
  }

  /** Brings every sum up to date after the cells have been replaced. */
  reload(): void {
    this.value.set(valuesOf(this.model, this.cells));
    this.totals.fill(0);
    this.homePenalty.fill(0);
    for (let sum = 0; sum < this.value.length; sum++) this.book(sum, 1);
  }

  /** No move on these cells can take more than this off the penalty. */
  mostToGain(move: Move): number {
    const { nurses, days } = this.model;
    const { homePenalty } = this;
    let gain = homePenalty[nurses + days]! + homePenalty[move.nurse[0]!]!;
    if (move.rows > 1) gain += homePenalty[move.nurse[1]!]!;
    // Both rows of a move change the same days.
    for (let k = 0; k < move.count[0]!; k++) gain += homePenalty[nurses + move.day[k]!]!;
    return gain;
  }

  /** What the move would add to the penalty. `commit` may follow. */
  delta(move: Move): number {
    const { days, shifts } = this.model;
    const { touched, isTouched, pending, value, feeds, cells } = this;
    for (let i = 0; i < this.touchedCount; i++) {
      pending[touched[i]!] = 0;
      isTouched[touched[i]!] = 0;
    }
    this.touchedCount = 0;
    for (let row = 0; row < move.rows; row++) {
      const first = move.nurse[row]! * days;
      for (let k = row * ROW_CAPACITY, end = k + move.count[row]!; k < end; k++) {
        const cell = first + move.day[k]!;
        this.addTerms(cell * shifts + cells[cell]!, -1);
        this.addTerms(cell * shifts + move.shift[k]!, 1);
      }
    }
    let delta = 0;
    for (let i = 0; i < this.touchedCount; i++) {
      const sum = touched[i]!;
      if (pending[sum] === 0) continue;
      const after = value[sum]! + pending[sum]!;
      if (feeds[sum]! < 0) delta += this.penaltyAt(sum, after) - this.penalty[sum]!;
      else this.feed(sum, after);
    }
    return delta;
  }

  commit(): void {
    for (let i = 0; i < this.touchedCount; i++) {
      const sum = this.touched[i]!;
      if (this.pending[sum] === 0) continue;
      this.book(sum, -1);
      this.value[sum]! += this.pending[sum]!;
      this.book(sum, 1);
    }
  }

  reprice(sum: number, price: number): void {
    const more = (price - this.price[sum]!) * this.breach[sum]!;
    this.price[sum] = price;
    this.penalty[sum]! += more;
    this.homePenalty[this.home[sum]!]! += more;
  }

  private addTerms(choice: number, sign: number): void {
    const { start, sum: sums, amount } = this.terms;
    for (let k = start[choice]!, end = start[choice + 1]!; k < end; k++) this.add(sums[k]!, sign * amount[k]!);
  }

  private add(sum: number, amount: number): void {
    this.pending[sum]! += amount;
    if (this.isTouched[sum]) return;
    this.isTouched[sum] = 1;
    this.touched[this.touchedCount++] = sum;
  }

  private feed(sum: number, after: number): void {
    const gate = this.model.sums[sum]!.gate!;
    this.add(gate.into, gateOutput(gate, after) - gateOutput(gate, this.value[sum]!));
  }

  private penaltyAt(sum: number, value: number): number {
    const { bands, free } = this;
    if (value >= free[2 * sum]! && value <= free[2 * sum + 1]!) return 0;
    let penalty = 0;
    for (let k = this.bandStart[sum]!, end = this.bandStart[sum + 1]!; k < end; k += 3)
      penalty += excessOf(value, bands[k]!, bands[k + 1]!) * (bands[k + 2]! < 0 ? this.price[sum]! : bands[k + 2]!);
    return penalty;
  }

  /** Enters the sum's present value in the totals, or with `sign` −1 takes it out. */
  private book(sum: number, sign: number): void {
    const { bands } = this;
    const value = this.value[sum]!;
    let cost = 0;
    let breach = 0;
    for (let k = this.bandStart[sum]!, end = this.bandStart[sum + 1]!; k < end; k += 3) {
      const excess = excessOf(value, bands[k]!, bands[k + 1]!);
      if (bands[k + 2]! >= 0) cost += excess * bands[k + 2]!;
      else if (excess > 0) {
        breach += excess;
        this.totals[-bands[k + 2]!]! += sign * excess;
      }
    }
    this.totals[0]! += sign * cost;
    this.breach[sum] = breach;
    this.penalty[sum] = cost + breach * this.price[sum]!;
    this.homePenalty[this.home[sum]!]! += sign * this.penalty[sum]!;
  }
}
