import * as z from "zod";
import { mean, sum } from "../lists.ts";
import { timeSchema } from "../ward/fields.ts";
import { DAY_MINUTES, minutesOf, spanOf } from "../ward/shift.ts";
import type { Ward } from "../ward/ward.ts";
import { type RuleKind, rounded, ruleFields, TIER } from "./kind.ts";
import { lackOfTimes } from "./rest.ts";

export const nightHoursSchema = z.strictObject({
  kind: z.literal("nightHours"),
  ...ruleFields,
  /** The highest mean allowed: 72 under Japan's rule. */
  hours: z.number().min(0),
  /** The start of the hospital's 16-hour night band; 17:00 if omitted. */
  bandStart: timeSchema.optional(),
  /** Nurses with fewer night hours than this are left out of the mean; 16 if omitted. */
  ignoreUnder: z.number().positive().optional(),
});
type NightHours = z.infer<typeof nightHoursSchema>;

const BAND_MINUTES = 16 * 60;

function nightMinutes({ bandStart = "17:00" }: NightHours, ward: Ward): number[] {
  const starts = [-1, 0, 1].map((day) => minutesOf(bandStart) + day * DAY_MINUTES);
  return ward.problem.shifts.map((shift) => {
    const { from, to } = spanOf(shift) ?? { from: 0, to: 0 };
    return Math.round(
      sum(starts.map((start) => Math.max(0, Math.min(to, start + BAND_MINUTES) - Math.max(from, start)))),
    );
  });
}

const thresholdOf = ({ ignoreUnder = 16 }: NightHours): number => Math.ceil(ignoreUnder * 60);

/** The mean night hours of `who` are at most `hours`. One unit is an hour over, summed over those who count. */
export const nightHours: RuleKind<NightHours> = {
  tier: TIER.totals,

  *check(rule, ward, grid) {
    const minutes = nightMinutes(rule, ward);
    const hours = ward
      .nurses(rule.who)
      .map((nurse) => sum(grid[nurse]!.map((shift) => minutes[shift]!)))
      .filter((total) => total >= thresholdOf(rule))
      .map((total) => total / 60);
    yield { found: rounded(mean(hours)), amount: Math.max(0, rounded(sum(hours) - rule.hours * hours.length)) };
  },

  compile(rule, ward, into) {
    const nights = { days: ward.days(), perShift: nightMinutes(rule, ward) };
    const counted = { threshold: thresholdOf(rule), slope: 1 / 60, offset: -rule.hours };
    into.gated(
      ward.nurses(rule.who).map((nurse) => ({ total: { ...nights, nurses: [nurse] }, ...counted })),
      { max: 0 },
    );
  },

  faultIn: (_, problem) => lackOfTimes(problem),
};
