import { IN_DAYS, MAX, MIN, ON, SHIFTS, WHO } from "../columns.ts";
import { faultInHours } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { measureOfLoad, type Total, totalRules } from "../totals.ts";

/** Each person's hours of these shifts in the month. With `days` it is a mean: so many for each so many days. */
export const hours: Kind<Total> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  sharesOut: true,
  columns: { who: WHO, shifts: SHIFTS, on: ON, min: MIN, max: MAX, days: IN_DAYS },
  faultIn: faultInHours,
  measure: (rule, scope) => measureOfLoad(rule, "hours", "month", scope),
  compile: (rule, scope, people) => totalRules(rule, "hours", scope, people),
};
