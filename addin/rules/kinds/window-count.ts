import { IN_DAYS, MAX, MIN, required, SHIFTS, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { measureOfWindow, type WindowLoad, windowRules } from "../periods.ts";

/** Each person's shifts in any `days` days in a row. */
export const windowCount: Kind<WindowLoad> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, shifts: SHIFTS, min: MIN, max: MAX, days: required(IN_DAYS) },
  faultIn: faultInBounds,
  measure: measureOfWindow,
  looksBack: ({ days }) => days - 1,
  compile: (rule, scope, people) => windowRules(rule, "shifts", scope, people),
};
