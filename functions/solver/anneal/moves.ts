import type { Random } from "../../../shared/random.ts";
import type { Model } from "../compile/model.ts";
import { Move } from "./move.ts";

const BLOCK_LENGTHS = Uint8Array.of(1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 7);
/** How far apart the two blocks of one move may lie. */
const REACH = 56;

/** Draws random moves. A cell that cannot take its new shift keeps the old one, so a block passes over fixed cells. */
export class MoveMaker {
  readonly move = new Move();
  private readonly open: Uint8Array;
  private readonly nurses: number;
  private readonly days: number;
  private readonly shifts: number;

  constructor(
    model: Model,
    private readonly cells: Uint8Array,
    private readonly random: Random,
  ) {
    this.open = model.open;
    this.nurses = model.nurses;
    this.days = model.days;
    this.shifts = model.shifts;
  }

  /** Fills `move` with a move that involves this nurse, near this day. False if it would change nothing. */
  draw(nurse: number, day: number): boolean {
    const kind = this.random.fraction();
    const length = this.blockLength();
    const first = Math.max(0, day - this.random.below(length));
    const end = Math.min(this.days, first + length);
    if (kind < 0.7 && this.nurses > 1) this.swapBetweenNurses(nurse, first, end, kind < 0.35);
    else if (kind < 0.85) this.setBlock(nurse, first, end);
    else this.swapWithinRow(nurse, first, end);
    return this.move.count[0]! > 0;
  }

  private blockLength(): number {
    return BLOCK_LENGTHS[this.random.below(BLOCK_LENGTHS.length)]!;
  }

  private dayNear(day: number): number {
    const from = Math.max(0, day - REACH);
    return from + this.random.below(Math.min(this.days, day + REACH) - from);
  }

  /** Two nurses trade a block. A second block lets one hand back what she gained in the first. */
  private swapBetweenNurses(nurse: number, first: number, end: number, twice: boolean): void {
    const other = (nurse + 1 + this.random.below(this.nurses - 1)) % this.nurses;
    const second = twice ? this.dayNear(first) : first;
    const length = twice ? this.blockLength() : 0;
    this.move.start(nurse, other);
    if (second < first) this.trade(nurse, other, second, Math.min(first, second + length));
    this.trade(nurse, other, first, end);
    if (second >= end) this.trade(nurse, other, second, Math.min(this.days, second + length));
  }

  private trade(nurse: number, other: number, first: number, end: number): void {
    const { cells, open, shifts, move } = this;
    for (let day = first, a = nurse * this.days + first, b = other * this.days + first; day < end; day++, a++, b++) {
      const hers = cells[a]!;
      const theirs = cells[b]!;
      if (hers === theirs || !open[a * shifts + theirs] || !open[b * shifts + hers]) continue;
      move.add(0, day, theirs);
      move.add(1, day, hers);
    }
  }

  /** One shift throughout, or what a colleague has there: that is likely to be a sequence that the rules allow. */
  private setBlock(nurse: number, first: number, end: number): void {
    const shift = this.random.below(this.shifts);
    const copied = this.random.fraction() < 0.3 ? this.random.below(this.nurses) * this.days : -1;
    this.move.start(nurse);
    for (let day = first; day < end; day++) this.put(nurse, day, copied < 0 ? shift : this.cells[copied + day]!);
  }

  private swapWithinRow(nurse: number, first: number, end: number): void {
    const second = this.dayNear(first);
    const early = Math.min(first, second);
    const late = Math.max(first, second);
    const length = Math.min(end - first, late - early, this.days - late);
    const row = nurse * this.days;
    this.move.start(nurse);
    for (let k = 0; k < length; k++) this.put(nurse, early + k, this.cells[row + late + k]!);
    for (let k = 0; k < length; k++) this.put(nurse, late + k, this.cells[row + early + k]!);
  }

  private put(nurse: number, day: number, shift: number): void {
    const cell = nurse * this.days + day;
    if (this.cells[cell] !== shift && this.open[cell * this.shifts + shift]) this.move.add(0, day, shift);
  }
}
