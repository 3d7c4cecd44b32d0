import * as z from "zod";
import { mean, sum } from "../lists.ts";
import { oneEach, type RuleKind, rounded, ruleFields, selectorFields, TIER } from "./kind.ts";

export const skillSchema = z.strictObject({
  kind: z.literal("skill"),
  ...ruleFields,
  ...selectorFields,
  average: z.number(),
});

/** Each day, the crew's mean skill is at least `average`. */
export const skill: RuleKind<z.infer<typeof skillSchema>> = {
  tier: TIER.cover,

  *check(rule, ward, grid) {
    const shifts = ward.shifts(rule.shifts);
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on)) {
      const skills = nurses.filter((n) => shifts[grid[n]![day]!]).map((n) => ward.problem.nurses[n]!.skill ?? 0);
      const short = sum(skills.map((points) => rule.average - points));
      yield { day, found: rounded(mean(skills)), amount: Math.max(0, rounded(short)) };
    }
  },

  compile(rule, ward, into) {
    const nurses = ward.nurses(rule.who);
    const perNurse = nurses.map((nurse) => (ward.problem.nurses[nurse]!.skill ?? 0) - rule.average);
    const perShift = oneEach(ward.shifts(rule.shifts));
    for (const day of ward.days(rule.on)) into.total({ nurses, perNurse, perShift, days: [day] }, { min: 0 });
  },
};
