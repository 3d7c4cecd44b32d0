import * as z from "zod";
import { countOf } from "../lists.ts";
import { oneEach, type RuleKind, ruleFields, selector, selectorFields, TIER } from "./kind.ts";

export const mentorSchema = z.strictObject({
  kind: z.literal("mentor"),
  ...ruleFields,
  ...selectorFields,
  mentors: selector.optional(),
  /** Where shifts overlap: for each stretch of her shift, the shifts on which a mentor is there for it. */
  alongside: z.array(selector).min(1).optional(),
});

/** Each of `who` on these shifts has one of `mentors` with her. */
export const mentor: RuleKind<z.infer<typeof mentorSchema>> = {
  tier: TIER.cover,

  *check(rule, ward, grid) {
    const shifts = ward.shifts(rule.shifts);
    const stretches = rule.alongside?.map((names) => ward.shifts(names)) ?? [shifts];
    const mentors = ward.nurses(rule.mentors);
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on))
      for (const nurse of nurses.filter((one) => shifts[grid[one]![day]!])) {
        const isAlone = (there: typeof shifts): boolean =>
          !mentors.some((other) => other !== nurse && there[grid[other]![day]!]);
        yield { nurse, day, amount: countOf(stretches, isAlone) };
      }
  },

  compile(rule, ward, into) {
    const hers = oneEach(ward.shifts(rule.shifts));
    const stretches = rule.alongside?.map((names) => oneEach(ward.shifts(names)));
    for (const nurse of ward.nurses(rule.who)) {
      const mentors = ward.nurses(rule.mentors).filter((other) => other !== nurse);
      const crew = { nurses: [nurse, ...mentors], perNurse: [-1, ...mentors.map(() => 1)] };
      for (const shifts of stretches?.map((perShift) => ({ perShift, ofFirstNurse: hers })) ?? [{ perShift: hers }])
        for (const day of ward.days(rule.on)) into.total({ ...crew, ...shifts, days: [day] }, { min: 0 });
    }
  },

  rename: ({ mentors, alongside }, { who, shifts }) => ({
    ...(mentors && { mentors: who(mentors) }),
    ...(alongside && { alongside: alongside.map(shifts) }),
  }),
};
