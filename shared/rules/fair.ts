import * as z from "zod";
import { countOf } from "../lists.ts";
import { oneEach, type RuleKind, rounded, ruleFields, selectorFields, TIER } from "./kind.ts";

export const fairSchema = z.strictObject({
  kind: z.literal("fair"),
  ...ruleFields,
  ...selectorFields,
  /** One person's fair share of these shifts in this period. */
  share: z.number().min(0),
  /** How many more than their share some had in past periods; negative for fewer. */
  carried: z.array(z.strictObject({ nurse: z.string(), amount: z.number() })).optional(),
});
type Fair = z.infer<typeof fairSchema>;

const shareOf = ({ share, carried }: Fair, id: string): number =>
  Math.max(0, share - (carried?.find(({ nurse }) => nurse === id)?.amount ?? 0));

/**
 * Nobody has more of these shifts than her share, less what she carries. The first shift over is one unit, the second
 * two more, and so on: so what cannot be avoided is spread evenly.
 */
export const fair: RuleKind<Fair> = {
  tier: TIER.totals,

  *check(rule, ward, grid) {
    const shifts = ward.shifts(rule.shifts);
    const days = ward.days(rule.on);
    for (const nurse of ward.nurses(rule.who)) {
      const found = countOf(days, (day) => shifts[ward.credited(nurse, day, grid[nurse]![day]!)]);
      let amount = 0;
      for (let over = found - shareOf(rule, ward.problem.nurses[nurse]!.id); over > 0; over--) amount += over;
      yield { nurse, found, amount: rounded(amount) };
    }
  },

  compile(rule, ward, into) {
    const counter = { days: ward.days(rule.on), perShift: oneEach(ward.shifts(rule.shifts)), credited: true };
    for (const nurse of ward.nurses(rule.who)) {
      const total = { ...counter, nurses: [nurse] };
      for (let max = shareOf(rule, ward.problem.nurses[nurse]!.id); max < counter.days.length; max++)
        into.total(total, { max });
    }
  },

  rename: ({ carried }, { who }) =>
    carried
      ? { carried: carried.flatMap(({ nurse, amount }) => who([nurse]).map((id) => ({ nurse: id, amount }))) }
      : {},
};
