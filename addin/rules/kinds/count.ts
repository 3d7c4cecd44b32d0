import { IN_DAYS, MAX, MIN, ON, SHIFTS, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { measureOfLoad, type Total, totalRules } from "../totals.ts";

/** Each person's number of these shifts in the month. With `days` it is a mean: so many for each so many days. */
export const count: Kind<Total> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  excusesFrom: "wider",
  sharesOut: true,
  columns: { who: WHO, shifts: SHIFTS, on: ON, min: MIN, max: MAX, days: IN_DAYS },
  faultIn: faultInBounds,
  measure: (rule, scope) => measureOfLoad(rule, "shifts", "month", scope),
  compile: (rule, scope, people) => totalRules(rule, "shifts", scope, people),
};
