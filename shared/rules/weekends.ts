import * as z from "zod";
import { countOf, range } from "../lists.ts";
import { weekdayOf } from "../ward/calendar.ts";
import type { Ward } from "../ward/ward.ts";
import { boundFields, oneEach, outside, type RuleKind, ruleFields, selector, selectorFields, TIER } from "./kind.ts";
import type { Gate } from "./primitives.ts";

/** `on` and `shifts` are allowed, as on every kind of the case format, and have no effect. */
export const weekendsSchema = z.strictObject({
  kind: z.literal("weekends"),
  ...ruleFields,
  ...selectorFields,
  ...boundFields,
  /** The shifts that are weekend work on a Friday too. */
  eve: selector.optional(),
  /** The bounds are for any so many weekends running, not for the period. */
  among: z.int().min(1).max(53).optional(),
  /** The bounds are for whole weekends off. A last Saturday is left to the period that has its Sunday. */
  free: z.boolean().optional(),
});
type Weekends = z.infer<typeof weekendsSchema>;

/** Weekends that are counted together, each by its Saturday, which may lie outside the period. */
function stretchesOf({ among, free, eve }: Weekends, ward: Ward): number[][] {
  const last = ward.dates.length - 1;
  const first = ((7 - weekdayOf(ward.dates[0]!)) % 7) - 1;
  const latest = free ? last - 1 : among && eve ? last + 1 : last;
  const saturdays = range(Math.floor((latest - first) / 7) + 1).map((week) => first + 7 * week);
  return among ? saturdays.map((day) => range(among).map((back) => day - 7 * back)) : [saturdays];
}

/** A stretch's weekends for one nurse: how many `before` settles as worked, and the Saturdays of those it leaves open. */
function settled(rule: Weekends, ward: Ward): (nurse: number, stretch: number[]) => { worked: number; open: number[] } {
  const [work, eve] = [ward.shifts(["work"]), ward.shifts(rule.eve ?? [])];
  return (nurse, stretch) => {
    const before = rule.among || rule.free ? ward.before[nurse]! : [];
    const had = (day: number): number => (day < 0 ? (before.at(day) ?? -1) : -1);
    const open = stretch.filter((day) => !(eve[had(day - 1)] || work[had(day)] || work[had(day + 1)]));
    return { worked: stretch.length - open.length, open: open.filter((day) => day >= -1) };
  };
}

/** A stretch that starts before her known days may hold more work than is seen, so it has no least. */
function boundsOn(rule: Weekends, stretch: number[], known: number): { min: number; max: number } {
  const { min = -Infinity, max = Infinity } = rule;
  const bounds = rule.free ? { min: stretch.length - max, max: stretch.length - min } : { min, max };
  return rule.among && stretch.at(-1)! < -known ? { ...bounds, min: -Infinity } : bounds;
}

const within = (days: number[], ward: Ward): number[] => days.filter((day) => day >= 0 && day < ward.dates.length);

/** Each nurse works on `min` to `max` weekends. */
export const weekends: RuleKind<Weekends> = {
  tier: TIER.totals,

  *check(rule, ward, grid) {
    const [work, eve] = [ward.shifts(["work"]), ward.shifts(rule.eve ?? [])];
    const [stretches, soFar] = [stretchesOf(rule, ward), settled(rule, ward)];
    for (const nurse of ward.nurses(rule.who)) {
      const has = (shifts: typeof work, days: number[]): boolean =>
        within(days, ward).some((day) => shifts[ward.credited(nurse, day, grid[nurse]![day]!)]);
      for (const stretch of stretches) {
        const { worked, open } = soFar(nurse, stretch);
        const all = worked + countOf(open, (day) => has(eve, [day - 1]) || has(work, [day, day + 1]));
        const day = Math.min(stretch[0]! + 1, ward.dates.length - 1);
        yield {
          nurse,
          ...(rule.among && { day, span: day - stretch.at(-1)! + (rule.eve ? 2 : 1) }),
          found: rule.free ? stretch.length - all : all,
          amount: outside(all, boundsOn(rule, stretch, ward.before[nurse]!.length)),
        };
      }
    }
  },

  compile(rule, ward, into) {
    const [work, eve] = [oneEach(ward.shifts(["work"])), oneEach(ward.shifts(rule.eve ?? []))];
    const [stretches, soFar] = [stretchesOf(rule, ward), settled(rule, ward)];
    for (const nurse of ward.nurses(rule.who)) {
      const gateOf = (saturday: number): Gate => {
        const days = within(rule.eve ? [saturday - 1, saturday, saturday + 1] : [saturday, saturday + 1], ward);
        const firstDay = days[0] === saturday - 1 && { onFirstDay: eve };
        return {
          total: { nurses: [nurse], days, perShift: work, ...firstDay, credited: true },
          threshold: 1,
          slope: 0,
          offset: 1,
        };
      };
      for (const stretch of stretches) {
        const { worked, open } = soFar(nurse, stretch);
        const { min, max } = boundsOn(rule, stretch, ward.before[nurse]!.length);
        const left = { min: min - worked, max: max - worked };
        // With no weekend open the sum is settled, and is still hers.
        if (open.length === 0) into.total({ nurses: [nurse], days: [], perShift: work }, left);
        else into.gated(open.map(gateOf), left);
      }
    }
  },

  rename: ({ eve }, { shifts }) => (eve ? { eve: shifts(eve) } : {}),
};
