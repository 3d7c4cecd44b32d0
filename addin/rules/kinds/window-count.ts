import { IN_DAYS, MAX, MIN, required, SHIFTS, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { type WindowLoad, windowRules } from "../periods.ts";
import { measureOfLoad } from "../totals.ts";

/** Each person's shifts in any `days` days in a row. */
export const windowCount: Kind<WindowLoad> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  heft: 2.5,
  columns: { who: WHO, shifts: SHIFTS, min: MIN, max: MAX, days: required(IN_DAYS) },
  faultIn: faultInBounds,
  measure: (rule, scope) => measureOfLoad(rule, "shifts", `${rule.days} days`, scope),
  looksBack: ({ days }) => days - 1,
  compile: (rule, scope, people) => windowRules(rule, "shifts", scope, people),
};
