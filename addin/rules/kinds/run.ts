import { COLUMN, MAX, MIN, SHIFTS, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { type Bounds, FIRMNESS, type Kind, WEIGHTS } from "../kind.ts";

export interface Run extends Bounds {
  who: string[];
  shifts: string[];
}

/** A longest run is a limit on her health, and outweighs other wishes of its importance. */
const LIMIT_HEFT = 2.5;

/** The length of each unbroken run of these shifts. A run that a day away cuts short is not too short. */
export const run: Kind<Run> = {
  heading: "rest",
  firmness: FIRMNESS.habits,
  columns: { who: WHO, shifts: SHIFTS, min: MIN, max: MAX },
  faultIn: (rule) =>
    faultInBounds(rule) ??
    ([rule.min ?? 0, rule.max ?? 0].every(Number.isInteger)
      ? undefined
      : { column: COLUMN.atLeast, say: (t) => t.needsWholeDays }),
  measure: ({ shifts, min, max }, { marks }) => ({ subject: `run ${marks.keyOf(shifts)}`, min, max }),
  looksBack: ({ min = 0, max = 0 }) => Math.min(366, Math.max(min, max)),

  compile: ({ shifts, min, max, importance }, { marks }) => [
    {
      kind: "run",
      shifts: marks.offWithout(marks.meantForRest(shifts)),
      min,
      max,
      ...(max && importance === "high" && { firm: FIRMNESS.limits, weight: LIMIT_HEFT * WEIGHTS.high }),
      ...(min && { excusedBy: marks.away }),
    },
  ],
};
