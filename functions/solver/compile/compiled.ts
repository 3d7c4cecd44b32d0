import type { Tier } from "../../../shared/rules/kind.ts";
import type { Gate, Sequence } from "../../../shared/rules/primitives.ts";
import type { Grid } from "../../../shared/ward/ward.ts";

/** Below this, a difference is floating-point dust. */
export const EPSILON = 5e-7;

/** What one unit costs: a soft rule's weight, or a breach in a hard rule's tier. */
export type Price = { hard: false; weight: number } | { hard: true; tier: Tier };

export type Band = Price & { min: number; max: number };

/** A counter or a row. Rules that bound the same total share one. */
export interface Sum {
  /** The choices that add to it, and how much each adds. Empty for a sum of gates. */
  choices: Int32Array;
  amounts: Float64Array;
  bands: Band[];
  /** Where this sum feeds another, which comes later in the list. */
  gate?: Omit<Gate, "total"> & { into: number };
  /** The one nurse, or the one day, whose cells it reads; otherwise −1. */
  nurse: number;
  day: number;
  /** About how far one changed cell moves it. */
  step: number;
}

export type PricedSequence = Sequence & Price;

/**
 * A problem, lowered to primitives. A *cell* is `nurse * days + day`; a *choice* is `cell * shifts + shift`.
 * A roster is a Uint8Array of shifts, indexed by cell.
 */
export interface Compiled {
  nurses: number;
  days: number;
  shifts: number;
  before: Grid;
  /** By choice: 0 where the cell is fixed to something else, or the shift is fixedOnly. */
  allowed: Uint8Array;
  /** By choice. */
  choiceCost: Float64Array;
  /** By choice: units of hard rules broken. These rank with the rest tier. */
  choiceBreach: Float32Array;
  /** By nurse. Nurses under the same rule share the same object. */
  sequences: PricedSequence[][];
  sums: Sum[];
}

export const gateOutput = ({ threshold, slope, offset }: Omit<Gate, "total">, total: number): number =>
  total >= threshold ? slope * total + offset : 0;

export function excessOf(value: number, min: number, max: number): number {
  const excess = value < min ? min - value : value - max;
  return excess > EPSILON ? excess : 0;
}

/** Every sum's value under a roster. */
export function valuesOf({ sums, shifts }: Pick<Compiled, "sums" | "shifts">, cells: Uint8Array): Float64Array {
  const values = new Float64Array(sums.length);
  sums.forEach(({ choices, amounts, gate }, sum) => {
    for (let k = 0; k < choices.length; k++)
      if (cells[(choices[k]! / shifts) | 0] === choices[k]! % shifts) values[sum]! += amounts[k]!;
    if (gate) values[gate.into]! += gateOutput(gate, values[sum]!);
  });
  return values;
}

export const cellsOf = (grid: Grid): Uint8Array => Uint8Array.from(grid.flat());

export const gridOf = ({ nurses, days }: Pick<Compiled, "nurses" | "days">, cells: Uint8Array): number[][] =>
  Array.from({ length: nurses }, (_, nurse) => [...cells.subarray(nurse * days, (nurse + 1) * days)]);
