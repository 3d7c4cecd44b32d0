import { MAX, MIN, SHIFTS, WEEK_START, WHO } from "../columns.ts";
import { faultInHours } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { type WeekLoad, weekRules } from "../periods.ts";
import { measureOfLoad } from "../totals.ts";

/** Each person's hours in each calendar week. */
export const weekHours: Kind<WeekLoad> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, shifts: SHIFTS, weekStart: WEEK_START, min: MIN, max: MAX },
  faultIn: faultInHours,
  measure: (rule, scope) => measureOfLoad({ ...rule, days: 7 }, "hours", "week", scope),
  looksBack: () => 6,
  compile: (rule, scope, people) => weekRules(rule, "hours", scope, people),
};
