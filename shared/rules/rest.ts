import * as z from "zod";
import { groupBy, range } from "../lists.ts";
import type { Problem } from "../ward/problem.ts";
import { DAY_MINUTES, type Shift, spanOf } from "../ward/shift.ts";
import { allBut, type RuleKind, rounded, ruleFields, selector, TIER } from "./kind.ts";

export const restSchema = z.strictObject({
  kind: z.literal("rest"),
  ...ruleFields,
  shifts: selector.optional(),
  hours: z.number().min(0).max(168),
});

/** Minutes from the end of `first` to the start of `next`, `days` later. The halves of one night need no rest. */
export function restBetween(first: Shift, next: Shift, days: number): number {
  const [a, b] = [spanOf(first), spanOf(next)];
  // A second cell names one night, and may follow any.
  const isOneNight = next.continues === first.id || (next.continues && first.part === "night" && !first.continues);
  return !a || !b || (days === 1 && isOneNight) ? Infinity : days * DAY_MINUTES + b.from - a.to;
}

export function lackOfTimes({ shifts }: Problem): string | undefined {
  if (shifts.some(spanOf)) return undefined;
  return "this rule needs the shifts' times. Give each working shift a start, and an end or minutes.";
}

/** After each of these shifts, her next shift starts at least `hours` later. Shifts without times are passed over. */
export const rest: RuleKind<z.infer<typeof restSchema>> = {
  tier: TIER.rest,

  *check(rule, ward, grid) {
    const { shifts } = ward.problem;
    const after = ward.shifts(rule.shifts);
    for (const nurse of ward.nurses(rule.who)) {
      const row = [...ward.before[nurse]!, ...grid[nurse]!];
      const worked = range(row.length).filter((at) => !shifts[row[at]!]!.off);
      for (const [k, at] of worked.entries()) {
        const last = worked[k - 1];
        const day = at - ward.before[nurse]!.length;
        if (last === undefined || day < 0 || !after[row[last]!]) continue;
        const minutes = restBetween(shifts[row[last]!]!, shifts[row[at]!]!, at - last);
        if (minutes < rule.hours * 60)
          yield { nurse, day, span: at - last + 1, found: rounded(minutes / 60), amount: 1 };
      }
    }
  },

  compile(rule, ward, into) {
    const { shifts } = ward.problem;
    const after = ward.shifts(rule.shifts);
    const off = allBut(ward.shifts(["work"]));
    for (let days = 1; days <= rule.hours / 24 + 3; days++) {
      const tooSoon = shifts.map((first, s) =>
        shifts.map((next) => after[s]! && restBetween(first, next, days) < rule.hours * 60),
      );
      for (const alike of groupBy(range(shifts.length), (s) => tooSoon[s]!.join()).values()) {
        const banned = tooSoon[alike[0]!]!;
        const steps = [shifts.map((_, s) => alike.includes(s)), ...range(days - 1).map(() => off), banned];
        if (banned.includes(true)) into.sequence(ward.nurses(rule.who), { steps, days: ward.days(), units: 1 });
      }
    }
  },

  faultIn: (_, problem) => lackOfTimes(problem),
};
