import { MAX, MIN, SHIFTS, WEEK_START, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { measureOfWeek, type WeekLoad, weekRules } from "../periods.ts";

/** Each person's shifts in each calendar week. */
export const weekCount: Kind<WeekLoad> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, shifts: SHIFTS, weekStart: WEEK_START, min: MIN, max: MAX },
  faultIn: faultInBounds,
  measure: measureOfWeek,
  looksBack: () => 6,
  compile: (rule, scope, people) => weekRules(rule, "shifts", scope, people),
};
