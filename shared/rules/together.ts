import * as z from "zod";
import { countOf } from "../lists.ts";
import { oneEach, type RuleKind, ruleFields, selector, TIER } from "./kind.ts";

export const togetherSchema = z.strictObject({
  kind: z.literal("together"),
  ...ruleFields,
  on: selector.optional(),
  /** One shift selector for each of the shifts that the crew may be on. */
  either: z.array(selector).min(2),
});

/** Each day, those of `who` who are on one of `either` are all on the same one. One unit is each further one in use. */
export const together: RuleKind<z.infer<typeof togetherSchema>> = {
  tier: TIER.cover,

  *check(rule, ward, grid) {
    const choices = rule.either.map((names) => ward.shifts(names));
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on)) {
      const found = countOf(choices, (shifts) => nurses.some((nurse) => shifts[grid[nurse]![day]!]));
      yield { day, found, amount: Math.max(0, found - 1) };
    }
  },

  compile(rule, ward, into) {
    const choices = rule.either.map((names) => oneEach(ward.shifts(names)));
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on))
      into.gated(
        choices.map((perShift) => ({ total: { nurses, days: [day], perShift }, threshold: 1, slope: 0, offset: 1 })),
        { max: 1 },
      );
  },

  rename: ({ either }, { shifts }) => ({ either: either.map(shifts) }),
};
