/** The most cells that a move changes in one row. */
export const ROW_CAPACITY = 32;

/** New shifts for some cells of one or two rows. Change `k` of row `r` is at `r * ROW_CAPACITY + k`, in order of day. */
export class Move {
  rows = 0;
  readonly nurse = new Int32Array(2);
  readonly count = new Int32Array(2);
  readonly day = new Int32Array(2 * ROW_CAPACITY);
  readonly shift = new Int32Array(2 * ROW_CAPACITY);

  /** Starts afresh, on one nurse's row, or on two. */
  start(nurse: number, other: number = -1): void {
    this.rows = other < 0 ? 1 : 2;
    this.nurse[0] = nurse;
    this.nurse[1] = other;
    this.count[0] = 0;
    this.count[1] = 0;
  }

  /** Writes its shifts into a roster. */
  writeTo(cells: Uint8Array, days: number): void {
    for (let row = 0; row < this.rows; row++)
      for (let k = row * ROW_CAPACITY, end = k + this.count[row]!; k < end; k++)
        cells[this.nurse[row]! * days + this.day[k]!] = this.shift[k]!;
  }

  /** Becomes the move that would take `other` back, once that is made on `cells`. */
  invert(other: Move, cells: Uint8Array, days: number): void {
    this.start(other.nurse[0]!, other.nurse[1]);
    for (let row = 0; row < other.rows; row++)
      for (let k = row * ROW_CAPACITY, end = k + other.count[row]!; k < end; k++)
        this.add(row, other.day[k]!, cells[other.nurse[row]! * days + other.day[k]!]!);
  }

  /** Starts afresh, as a change of one cell. */
  set(nurse: number, day: number, shift: number): this {
    this.start(nurse);
    this.add(0, day, shift);
    return this;
  }

  add(row: number, day: number, shift: number): void {
    const at = row * ROW_CAPACITY + this.count[row]!++;
    this.day[at] = day;
    this.shift[at] = shift;
  }
}
