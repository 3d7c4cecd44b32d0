import type { ShiftSet } from "../ward/ward.ts";

/**
 * A total over cells. A cell of `nurses[i]` on one of `days`, holding shift `s`, adds `perNurse[i] * perShift[s]`.
 * One nurse over many days is a counter; many nurses on one day is a row.
 */
export interface Total {
  nurses: readonly number[];
  days: readonly number[];
  perShift: readonly number[];
  /** In place of `perShift` on the first of `days`. */
  onFirstDay?: readonly number[];
  /** In place of `perShift` for the first of `nurses`. */
  ofFirstNurse?: readonly number[];
  /** 1 each, if omitted. */
  perNurse?: readonly number[];
  /** An absent nurse's cell adds what she was to work. */
  credited?: boolean;
}

/** A total of whole numbers that counts only from `threshold` up, and then adds `slope * total + offset`. */
export interface Gate {
  total: Total;
  threshold: number;
  slope: number;
  offset: number;
}

export interface Bounds {
  min?: number | undefined;
  max?: number | undefined;
}

/** Consecutive shifts that cost `units` wherever they end on one of `days`. They may start in `before`. */
export interface Sequence {
  steps: readonly ShiftSet[];
  days: readonly number[];
  units: number;
}

/** All that a rule can compile to. Solvers see these, and never a rule's kind. */
export interface Primitives {
  /** Holding shift `s` in this cell costs `units[s]`. */
  cell(nurse: number, day: number, units: readonly number[]): void;
  sequence(nurses: readonly number[], sequence: Sequence): void;
  /** Costs one unit for each unit outside the bounds. */
  total(total: Total, bounds: Bounds): void;
  /** The same, for the sum of several gates. */
  gated(gates: readonly Gate[], bounds: Bounds): void;
}
