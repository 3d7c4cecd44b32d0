import { MIN, ON, required, SHIFTS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind, type Picks } from "../kind.ts";
import { staffedOn } from "../staffing.ts";

export interface Skill extends Picks {
  average: number;
}

/** Each day, the mean skill of those on these shifts is at least `average`. */
export const skill: Kind<Skill> = {
  heading: "staffing",
  firmness: FIRMNESS.staffing,
  ofCrew: true,
  columns: { who: WHO, shifts: SHIFTS, on: ON, average: { ...required(MIN), easedBy: -0.05 } },

  compile: (rule, scope) => [
    {
      kind: "skill",
      ...staffedOn(rule, scope.rulesOf("skill"), scope),
      shifts: scope.marks.meant(rule.shifts),
      average: rule.average,
    },
  ],
};
