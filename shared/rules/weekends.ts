import * as z from "zod";
import { countOf, groupBy } from "../lists.ts";
import { weekdayOf } from "../ward/calendar.ts";
import type { Ward } from "../ward/ward.ts";
import { boundFields, oneEach, outside, type RuleKind, ruleFields, selectorFields, TIER } from "./kind.ts";

/** `on` and `shifts` are allowed, as on every kind of the case format, and have no effect. */
export const weekendsSchema = z.strictObject({
  kind: z.literal("weekends"),
  ...ruleFields,
  ...selectorFields,
  ...boundFields,
});

/** The days of each weekend. A period may start on a Sunday or end on a Saturday. */
function weekendsOf(ward: Ward): number[][] {
  const saturdayOf = (day: number): number => (weekdayOf(ward.dates[day]!) === 0 ? day - 1 : day);
  return [...groupBy(ward.days(["Sat", "Sun"]), saturdayOf).values()];
}

/** Each nurse works on `min` to `max` weekends. */
export const weekends: RuleKind<z.infer<typeof weekendsSchema>> = {
  tier: TIER.totals,

  *check(rule, ward, grid) {
    const work = ward.shifts(["work"]);
    const all = weekendsOf(ward);
    for (const nurse of ward.nurses(rule.who)) {
      const found = countOf(all, (days) => days.some((day) => work[ward.credited(nurse, day, grid[nurse]![day]!)]));
      yield { nurse, found, amount: outside(found, rule) };
    }
  },

  compile(rule, ward, into) {
    const perShift = oneEach(ward.shifts(["work"]));
    const all = weekendsOf(ward);
    for (const nurse of ward.nurses(rule.who)) {
      const worked = { nurses: [nurse], perShift, credited: true };
      into.gated(
        all.map((days) => ({ total: { ...worked, days }, threshold: 1, slope: 0, offset: 1 })),
        rule,
      );
    }
  },
};
