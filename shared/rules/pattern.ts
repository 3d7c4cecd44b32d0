import * as z from "zod";
import { type RuleKind, ruleFields, selector, selectorFields, TIER } from "./kind.ts";

export const patternSchema = z.strictObject({
  kind: z.literal("pattern"),
  ...ruleFields,
  ...selectorFields,
  sequence: z.array(selector).min(1),
});

/** `sequence` never occurs; `on` picks its last day. */
export const pattern: RuleKind<z.infer<typeof patternSchema>> = {
  tier: TIER.rest,

  *check(rule, ward, grid) {
    const steps = rule.sequence.map((names) => ward.shifts(names));
    const days = ward.days(rule.on);
    for (const nurse of ward.nurses(rule.who)) {
      const row = [...ward.before[nurse]!, ...grid[nurse]!];
      for (const day of days) {
        const first = ward.before[nurse]!.length + day - steps.length + 1;
        if (first >= 0 && steps.every((step, k) => step[row[first + k]!]))
          yield { nurse, day, span: steps.length, amount: 1 };
      }
    }
  },

  compile(rule, ward, into) {
    const steps = rule.sequence.map((names) => ward.shifts(names));
    into.sequence(ward.nurses(rule.who), { steps, days: ward.days(rule.on), units: 1 });
  },

  rename: ({ sequence }, { shifts }) => ({ sequence: sequence.map(shifts) }),
};
