import { IN_DAYS, MAX, MIN, required, SHIFTS, WHO } from "../columns.ts";
import { faultInHours } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { measureOfWindow, type WindowLoad, windowRules } from "../periods.ts";

/** Each person's hours in any `days` days in a row. */
export const window: Kind<WindowLoad> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, shifts: SHIFTS, min: MIN, max: MAX, days: required(IN_DAYS) },
  faultIn: faultInHours,
  measure: measureOfWindow,
  looksBack: ({ days }) => days - 1,
  compile: (rule, scope, people) => windowRules(rule, "hours", scope, people),
};
