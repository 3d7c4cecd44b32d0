import { groupBy } from "../../../shared/lists.ts";
import { isEmployed } from "../../../shared/rules/employed.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { ON, required, SHIFTS, WHO, WITH } from "../columns.ts";
import { FIRMNESS, type Kind, type Picks } from "../kind.ts";
import { alongside, eachShift } from "../overlaps.ts";

export interface Mentor extends Picks {
  mentors: string[];
}

/** Each of these people has one of `mentors` with her throughout her shift. */
export const mentor: Kind<Mentor> = {
  heading: "staffing",
  firmness: FIRMNESS.limits,
  ofCrew: true,
  columns: { who: WHO, shifts: SHIFTS, on: ON, mentors: required(WITH) },

  compile(rule, scope) {
    const { marks, month } = scope;
    // Once her last preceptor has left, a novice cannot be held to it.
    const staff = scope.members(rule.mentors).flatMap((person) => month.people[person] ?? []);
    const on = scope.dates(rule.on).filter((date) => staff.some((one) => isEmployed(date, one)));
    const common = { kind: "mentor" as const, on, mentors: scope.present(rule.mentors) };
    return eachShift(rule.shifts, marks).flatMap((shifts): Rule[] => {
      if (shifts.some((id) => !marks.spanOf(id))) return [{ ...common, shifts }];
      return [...groupBy(shifts, (id) => JSON.stringify(alongside(id, marks))).values()].map((same) => {
        const stretches = alongside(same[0]!, marks);
        return { ...common, shifts: same, ...(String(stretches) !== String(same) && { alongside: stretches }) };
      });
    });
  },
};
