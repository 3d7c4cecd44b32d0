import { IN_DAYS, MAX, MIN, required, SHIFTS, WHO } from "../columns.ts";
import { faultInHours } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { type WindowLoad, windowRules } from "../periods.ts";
import { measureOfLoad } from "../totals.ts";

/** Each person's hours in any `days` days in a row. */
export const window: Kind<WindowLoad> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, shifts: SHIFTS, min: MIN, max: MAX, days: required(IN_DAYS) },
  faultIn: faultInHours,
  measure: (rule, scope) => measureOfLoad(rule, "hours", `${rule.days} days`, scope),
  looksBack: ({ days }) => days - 1,
  compile: (rule, scope, people) => windowRules(rule, "hours", scope, people),
};
