import { COLUMN, MIN, required, SHIFTS, WHO } from "../columns.ts";
import { lackOfTimes } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";

export interface Rest {
  who: string[];
  shifts: string[];
  min: number;
}

/** After these shifts, her next one starts at least `min` hours later. */
export const rest: Kind<Rest> = {
  heading: "rest",
  firmness: FIRMNESS.limits,
  columns: { who: WHO, shifts: SHIFTS, min: required(MIN) },
  faultIn: ({ min }, shifts) =>
    min > 168 ? { column: COLUMN.atLeast, say: (t) => t.restTooLong } : lackOfTimes(shifts),
  measure: ({ shifts, min }, { marks }) => ({ subject: `rest ${marks.keyOf(shifts)}`, min }),

  compile: ({ shifts, min }, { marks }) => [{ kind: "rest", shifts: marks.meant(shifts), hours: min }],
};
