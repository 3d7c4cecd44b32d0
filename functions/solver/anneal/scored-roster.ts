import type { Model } from "../compile/model.ts";
import { type Move, ROW_CAPACITY } from "./move.ts";
import { RowScores } from "./row-scores.ts";
import { SumScores } from "./sum-scores.ts";

/** A roster that keeps its own score as it changes. Its *penalty* is its cost plus its breaches at the search's prices. */
export class ScoredRoster {
  readonly rows: RowScores;
  readonly sums: SumScores;
  private readonly figures = new Float64Array(4);

  constructor(
    readonly model: Model,
    readonly cells: Uint8Array,
  ) {
    this.rows = new RowScores(model, cells);
    this.sums = new SumScores(model, cells);
  }

  load(cells: Uint8Array): void {
    this.cells.set(cells);
    for (let nurse = 0; nurse < this.model.nurses; nurse++) this.rows.rescore(nurse, 0, this.model.days);
    this.sums.reload();
  }

  /** The breach in each tier, then the cost: the order in which rosters are compared. The array is reused. */
  score(): Float64Array {
    const { figures, rows, sums } = this;
    figures[0] = rows.totals[1]! + sums.totals[1]!;
    figures[1] = sums.totals[2]!;
    figures[2] = sums.totals[3]!;
    figures[3] = rows.totals[0]! + sums.totals[0]!;
    return figures;
  }

  /** Gives every breach the same price, for each cell's worth of it. */
  priceAll(price: number): void {
    this.rows.price.fill(price);
    for (const [sum, { step }] of this.model.sums.entries()) this.sums.reprice(sum, price / step);
  }

  /** What the move would add to the penalty; Infinity once that is sure to pass `limit`. Most moves fail on their rows alone. */
  weigh(move: Move, limit: number = Infinity): number {
    let delta = this.rows.delta(move, 0);
    if (move.rows > 1) delta += this.rows.delta(move, 1);
    if (delta > limit && delta - this.sums.mostToGain(move) > limit) return Infinity;
    return delta + this.sums.delta(move);
  }

  /** Makes the move that was last weighed in full. */
  make(move: Move): void {
    this.sums.commit();
    move.writeTo(this.cells, this.model.days);
    for (let row = 0; row < move.rows; row++) {
      const first = row * ROW_CAPACITY;
      this.rows.rescore(move.nurse[row]!, move.day[first]!, move.day[first + move.count[row]! - 1]!);
    }
  }

  /** Makes the move if it adds no more than `limit` to the penalty. */
  attempt(move: Move, limit: number = Infinity): boolean {
    if (this.weigh(move, limit) > limit) return false;
    this.make(move);
    return true;
  }
}
