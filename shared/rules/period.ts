import * as z from "zod";
import { range, sum } from "../lists.ts";
import type { Ward } from "../ward/ward.ts";
import { sizesOf } from "./count.ts";
import { boundFields, outside, type RuleKind, rounded, ruleFields, selectorFields, TIER } from "./kind.ts";

export const periodSchema = z.strictObject({
  kind: z.literal("period"),
  ...ruleFields,
  ...selectorFields,
  ...boundFields,
  days: z.int().min(1).max(366),
  unit: z.enum(["shifts", "hours"]).optional(),
});
type Period = z.infer<typeof periodSchema>;

const amountsOf = ({ shifts = ["work"], unit }: Period, ward: Ward): number[] =>
  unit === "hours"
    ? sizesOf({ shifts, unit: "minutes" }, ward).map((minutes) => minutes / 60)
    : sizesOf({ shifts }, ward);

const daysUpTo = (last: number, { days }: Period): number[] =>
  range(Math.min(days, last + 1)).map((back) => last - back);

/** What the part of the period that lies in `before` adds. */
function carriedIn(last: number, { days }: Period, before: readonly number[], amounts: readonly number[]): number {
  return last + 1 < days ? sum(before.slice(last + 1 - days).map((shift) => amounts[shift]!)) : 0;
}

/** In the `days` days that end on each of `on`, reaching back into `before`, she has `min` to `max` shifts or hours. */
export const period: RuleKind<Period> = {
  tier: TIER.totals,

  *check(rule, ward, grid) {
    const amounts = amountsOf(rule, ward);
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on)) {
      const days = daysUpTo(day, rule);
      for (const nurse of nurses) {
        const own = sum(days.map((at) => amounts[ward.credited(nurse, at, grid[nurse]![at]!)]!));
        const found = rounded(own + carriedIn(day, rule, ward.before[nurse]!, amounts));
        yield { nurse, day, span: rule.days, found, amount: rounded(outside(found, rule)) };
      }
    }
  },

  compile(rule, ward, into) {
    const perShift = amountsOf(rule, ward);
    const { min = -Infinity, max = Infinity } = rule;
    const nurses = ward.nurses(rule.who);
    for (const day of ward.days(rule.on)) {
      const days = daysUpTo(day, rule);
      for (const nurse of nurses) {
        const carried = carriedIn(day, rule, ward.before[nurse]!, perShift);
        into.total({ nurses: [nurse], days, perShift, credited: true }, { min: min - carried, max: max - carried });
      }
    }
  },
};
