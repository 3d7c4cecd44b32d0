import * as z from "zod";
import { range, sum } from "../lists.ts";
import { sizesOf } from "./count.ts";
import { type RuleKind, rounded, ruleFields, selector, TIER } from "./kind.ts";

export const windowSchema = z.strictObject({
  kind: z.literal("window"),
  ...ruleFields,
  shifts: selector.optional(),
  days: z.int().min(1).max(366),
  hours: z.number().min(0),
});

/** In any `days` days in a row, reaching back into `before`, she works at most `hours`. One unit is an hour over. */
export const window: RuleKind<z.infer<typeof windowSchema>> = {
  tier: TIER.totals,

  *check(rule, ward, grid) {
    const minutes = sizesOf({ shifts: rule.shifts ?? ["work"], unit: "minutes" }, ward);
    for (const nurse of ward.nurses(rule.who)) {
      const row = [...ward.before[nurse]!, ...grid[nurse]!].map((shift) => minutes[shift]!);
      for (const day of ward.days()) {
        const end = ward.before[nurse]!.length + day + 1;
        const found = rounded(sum(row.slice(Math.max(0, end - rule.days), end)) / 60);
        yield { nurse, day, span: rule.days, found, amount: Math.max(0, rounded(found - rule.hours)) };
      }
    }
  },

  compile(rule, ward, into) {
    const perShift = sizesOf({ shifts: rule.shifts ?? ["work"], unit: "minutes" }, ward).map((minutes) => minutes / 60);
    for (const day of ward.days()) {
      const days = range(Math.min(rule.days, day + 1)).map((back) => day - back);
      for (const nurse of ward.nurses(rule.who)) {
        const earlier = days.length < rule.days ? ward.before[nurse]!.slice(days.length - rule.days) : [];
        into.total(
          { nurses: [nurse], days, perShift },
          { max: rule.hours - sum(earlier.map((shift) => perShift[shift]!)) },
        );
      }
    }
  },

  faultIn: (_, { shifts }) =>
    shifts.some(({ minutes }) => minutes)
      ? undefined
      : "this rule needs the shifts' lengths. Give each working shift its minutes.",
};
