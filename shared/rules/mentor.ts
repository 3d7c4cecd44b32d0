import * as z from "zod";
import { oneEach, type RuleKind, ruleFields, selector, selectorFields, TIER } from "./kind.ts";

export const mentorSchema = z.strictObject({
  kind: z.literal("mentor"),
  ...ruleFields,
  ...selectorFields,
  mentors: selector.optional(),
});

/** Each of `who` on these shifts has one of `mentors` with her. */
export const mentor: RuleKind<z.infer<typeof mentorSchema>> = {
  tier: TIER.cover,

  *check(rule, ward, grid) {
    const shifts = ward.shifts(rule.shifts);
    const mentors = ward.nurses(rule.mentors);
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on)) {
      const onShift = (nurse: number): boolean => shifts[grid[nurse]![day]!]!;
      for (const nurse of nurses.filter(onShift))
        yield { nurse, day, amount: mentors.some((other) => other !== nurse && onShift(other)) ? 0 : 1 };
    }
  },

  compile(rule, ward, into) {
    const perShift = oneEach(ward.shifts(rule.shifts));
    for (const nurse of ward.nurses(rule.who)) {
      const mentors = ward.nurses(rule.mentors).filter((other) => other !== nurse);
      const crew = { nurses: [nurse, ...mentors], perNurse: [-1, ...mentors.map(() => 1)], perShift };
      for (const day of ward.days(rule.on)) into.total({ ...crew, days: [day] }, { min: 0 });
    }
  },

  rename: ({ mentors }, { who }) => (mentors ? { mentors: who(mentors) } : {}),
};
