import { COLUMN, figureAt, ON, required, SHIFTS, WHO } from "../columns.ts";
import type { Kind, Picks } from "../kind.ts";

export interface FloatPool extends Picks {
  cost: number;
  /** How many there are on one day. */
  size?: number | undefined;
}

/** Float or agency nurses whom a cover may offer. `who` is what they count as. */
export const floatPool: Kind<FloatPool> = {
  heading: "planning",
  columns: {
    who: WHO,
    shifts: SHIFTS,
    on: ON,
    cost: required(figureAt(COLUMN.atLeast)),
    size: figureAt(COLUMN.atMost),
  },
  compile: () => [],

  facts({ who, shifts, on, cost, size = 1 }, { marks }, soFar) {
    const meant = marks.meant(shifts);
    const pool = {
      cost,
      size: Math.floor(size),
      // Whoever takes a night takes its morning too.
      shifts: shifts.length > 0 ? [...meant, ...marks.morningsAfter(meant)] : undefined,
      on: on.length > 0 ? on : undefined,
      groups: who.length > 0 ? who : undefined,
    };
    return { ...soFar, floats: [...(soFar.floats ?? []), pool] };
  },
};
