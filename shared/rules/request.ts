import * as z from "zod";
import type { ShiftSet, Ward } from "../ward/ward.ts";
import { allBut, oneEach, type RuleKind, ruleFields, selectorFields, TIER } from "./kind.ts";

export const requestSchema = z.strictObject({
  kind: z.literal("request"),
  ...ruleFields,
  ...selectorFields,
  avoid: z.boolean().optional(),
});
type Request = Omit<z.infer<typeof requestSchema>, "kind">;

const unwanted = ({ shifts, avoid }: Request, ward: Ward): ShiftSet =>
  avoid ? ward.shifts(shifts) : allBut(ward.shifts(shifts));

/** She is on one of these shifts on these days; with `avoid`, on none. */
export const request: RuleKind<Request> = {
  tier: TIER.rest,

  *check(rule, ward, grid) {
    const refused = unwanted(rule, ward);
    const days = ward.days(rule.on);
    for (const nurse of ward.nurses(rule.who))
      for (const day of days) if (refused[grid[nurse]![day]!]) yield { nurse, day, amount: 1 };
  },

  compile(rule, ward, into) {
    const units = oneEach(unwanted(rule, ward));
    const days = ward.days(rule.on);
    for (const nurse of ward.nurses(rule.who)) for (const day of days) into.cell(nurse, day, units);
  },
};
