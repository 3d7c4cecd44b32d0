import { MAX, MIN, SHIFTS, WEEK_START, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { type WeekLoad, weekRules } from "../periods.ts";
import { measureOfLoad } from "../totals.ts";

/** Each person's shifts in each calendar week. */
export const weekCount: Kind<WeekLoad> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  heft: 2.5,
  columns: { who: WHO, shifts: SHIFTS, weekStart: WEEK_START, min: MIN, max: MAX },
  faultIn: faultInBounds,
  measure: (rule, scope) => measureOfLoad({ ...rule, days: 7 }, "shifts", "week", scope),
  looksBack: () => 6,
  compile: (rule, scope, people) => weekRules(rule, "shifts", scope, people),
};
