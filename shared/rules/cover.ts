import * as z from "zod";
import { countOf } from "../lists.ts";
import { boundFields, oneEach, outside, type RuleKind, ruleFields, selectorFields, TIER } from "./kind.ts";

export const coverSchema = z.strictObject({
  kind: z.literal("cover"),
  ...ruleFields,
  ...selectorFields,
  ...boundFields,
});

/** Each day, `min` to `max` of these nurses are on these shifts. */
export const cover: RuleKind<z.infer<typeof coverSchema>> = {
  tier: TIER.cover,

  *check(rule, ward, grid) {
    const shifts = ward.shifts(rule.shifts);
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on)) {
      const found = countOf(nurses, (nurse) => shifts[grid[nurse]![day]!]);
      yield { day, found, amount: outside(found, rule) };
    }
  },

  compile(rule, ward, into) {
    const crew = { nurses: ward.nurses(rule.who), perShift: oneEach(ward.shifts(rule.shifts)) };
    for (const day of ward.days(rule.on)) into.total({ ...crew, days: [day] }, rule);
  },
};
