import * as z from "zod";
import { dateSchema } from "../ward/fields.ts";
import type { Ward } from "../ward/ward.ts";
import { oneEach, type RuleKind, ruleFields, TIER } from "./kind.ts";

export const employedSchema = z.strictObject({
  kind: z.literal("employed"),
  ...ruleFields,
  from: dateSchema.optional(),
  until: dateSchema.optional(),
});
type Employed = z.infer<typeof employedSchema>;

export const isEmployed = (date: string, { from = date, until = date }: Pick<Employed, "from" | "until">): boolean =>
  date >= from && date <= until;

const daysAway = (rule: Employed, ward: Ward): number[] =>
  ward.days().filter((day) => !isEmployed(ward.dates[day]!, rule));

/** She works no shift before `from`, her first day, or after `until`, her last. */
export const employed: RuleKind<Employed> = {
  tier: TIER.rest,

  *check(rule, ward, grid) {
    const work = ward.shifts(["work"]);
    for (const nurse of ward.nurses(rule.who))
      for (const day of daysAway(rule, ward)) if (work[grid[nurse]![day]!]) yield { nurse, day, amount: 1 };
  },

  compile(rule, ward, into) {
    const work = oneEach(ward.shifts(["work"]));
    for (const nurse of ward.nurses(rule.who)) for (const day of daysAway(rule, ward)) into.cell(nurse, day, work);
  },

  faultIn: ({ from, until }) =>
    from && until && from > until ? `she leaves on ${until}, before she joins on ${from}. Swap the dates.` : undefined,
};
