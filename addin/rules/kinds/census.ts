import { COLUMN, figureAt, required, SHIFTS } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import type { Kind } from "../kind.ts";

export interface Census {
  shifts: string[];
  low: number;
  likely: number;
  high: number;
}

/** The patients expected on these shifts, as a fuzzy number. */
export const census: Kind<Census> = {
  heading: "planning",
  columns: {
    shifts: required(SHIFTS),
    low: required(figureAt(COLUMN.atLeast)),
    high: required(figureAt(COLUMN.atMost)),
    likely: required(figureAt(COLUMN.inDays)),
  },
  faultIn: ({ low, likely, high }) =>
    faultInBounds({ min: low, max: high }) ??
    (likely > 0 && low <= likely && likely <= high ? undefined : { column: COLUMN.inDays, say: (t) => t.needsLikely }),
  compile: () => [],
  facts: ({ shifts, low, likely, high }, { marks }, soFar) => ({
    ...soFar,
    census: [...(soFar.census ?? []), { shifts: marks.idsIn(marks.meant(shifts)), low, likely, high }],
  }),
};
