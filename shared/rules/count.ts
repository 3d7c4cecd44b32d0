import * as z from "zod";
import { sum } from "../lists.ts";
import type { Ward } from "../ward/ward.ts";
import { boundFields, outside, type RuleKind, ruleFields, selectorFields, TIER } from "./kind.ts";

export const countSchema = z.strictObject({
  kind: z.literal("count"),
  ...ruleFields,
  ...selectorFields,
  ...boundFields,
  unit: z.enum(["shifts", "minutes"]).optional(),
});
type Count = z.infer<typeof countSchema>;

/** What each shift adds to the count. */
export function sizesOf(rule: Pick<Count, "shifts" | "unit">, ward: Ward): number[] {
  const shifts = ward.shifts(rule.shifts);
  return ward.problem.shifts.map(({ minutes = 0 }, s) => (shifts[s] ? (rule.unit === "minutes" ? minutes : 1) : 0));
}

/** Each nurse has `min` to `max` of these shifts, or minutes of them, on these days. */
export const count: RuleKind<Count> = {
  tier: TIER.totals,

  *check(rule, ward, grid) {
    const sizes = sizesOf(rule, ward);
    const days = ward.days(rule.on);
    for (const nurse of ward.nurses(rule.who)) {
      const found = sum(days.map((day) => sizes[ward.credited(nurse, day, grid[nurse]![day]!)]!));
      yield { nurse, found, amount: outside(found, rule) };
    }
  },

  compile(rule, ward, into) {
    const perShift = sizesOf(rule, ward);
    const days = ward.days(rule.on);
    for (const nurse of ward.nurses(rule.who)) {
      if (rule.max !== 0) into.total({ nurses: [nurse], days, perShift, credited: true }, rule);
      else
        for (const day of days) {
          const units = perShift.map((_, shift) => perShift[ward.credited(nurse, day, shift)]!);
          into.cell(nurse, day, units);
        }
    }
  },
};
