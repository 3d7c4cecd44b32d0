import { datesFrom } from "../../shared/ward/calendar.ts";
import { caseOf } from "./wards.ts";

const withRules = (name, rules, more = {}) => {
  const problem = caseOf(name);
  return { ...problem, ...more, rules: [...problem.rules, ...rules] };
};

/** Month-sized wards whose rules cannot all hold, each because of the rule labelled "added". */
export const CONFLICTS = {
  "too few nights allowed": () =>
    withRules("two-shift-30", [{ kind: "count", label: "added", shifts: ["NI"], max: 4 }]),
  "too many days off": () => withRules("morizawa-24", [{ kind: "count", label: "added", shifts: ["off"], min: 12 }]),
  "runs too short for the days off": () =>
    withRules("two-shift-30", [{ kind: "run", label: "added", shifts: ["work"], max: 1 }]),
  "every leader away on one day": () =>
    withRules("two-shift-30", [
      { kind: "request", label: "added", who: ["leader"], on: ["2027-05-14"], shifts: ["off"] },
    ]),
  "seniors work no nights for a week": () =>
    withRules("morizawa-24", [
      {
        kind: "request",
        label: "added",
        who: ["leader", "veteran"],
        on: datesFrom("2027-04-10", 7),
        shifts: ["N"],
        avoid: true,
      },
    ]),
  "too few weekends": () => withRules("two-shift-30", [{ kind: "weekends", label: "added", max: 2 }]),
};
