import * as z from "zod";
import { runsOf } from "../lists.ts";
import type { ShiftSet } from "../ward/ward.ts";
import { type RuleKind, ruleFields, selector, selectorFields, TIER } from "./kind.ts";

/** `on` is allowed, as on every kind of the case format, and has no effect. */
export const runSchema = z.strictObject({
  kind: z.literal("run"),
  ...ruleFields,
  ...selectorFields,
  min: z.int().min(0).optional(),
  max: z.int().min(0).optional(),
  /** A run is not too short if one of these shifts comes just before or after it. */
  excusedBy: selector.optional(),
});

/**
 * Each unbroken run of these shifts is `min` to `max` days long. A run whose start is unknown, or that is still open
 * on the last day, is never too short. A short run is reported on the day that ends it.
 */
export const run: RuleKind<z.infer<typeof runSchema>> = {
  tier: TIER.rest,

  *check({ who, shifts, min = 0, max = Infinity, excusedBy = [] }, ward, grid) {
    const [inside, excused] = [ward.shifts(shifts), ward.shifts(excusedBy)];
    for (const nurse of ward.nurses(who)) {
      const before = ward.before[nurse]!;
      const row = [...before, ...grid[nurse]!];
      for (const { start, length } of runsOf(row, (shift) => inside[shift])) {
        const first = start - before.length;
        const after = first + length;
        for (let day = Math.max(0, first + max); day < after; day++)
          yield { nurse, day, span: day - first + 1, found: day - first + 1, amount: 1 };
        const isCutShort = excused[row[start - 1] ?? -1] || excused[row[start + length] ?? -1];
        if (length < min && !isCutShort && start > 0 && after >= 0 && after < ward.dates.length)
          yield { nurse, day: after, span: length + 1, found: length, amount: min - length };
      }
    }
  },

  compile({ who, shifts, min = 0, max = Infinity, excusedBy = [] }, ward, into) {
    const [inside, excused] = [ward.shifts(shifts), ward.shifts(excusedBy)];
    const other = inside.map((isInside, shift) => !isInside && !excused[shift]);
    const nurses = ward.nurses(who);
    const days = ward.days();
    const longest = days.length + Math.max(0, ...nurses.map((nurse) => ward.before[nurse]!.length));
    const runOf = (length: number): ShiftSet[] => Array.from({ length }, () => inside);
    if (max < longest) into.sequence(nurses, { steps: runOf(max + 1), days, units: 1 });
    for (let length = 1; length < Math.min(min, longest); length++)
      into.sequence(nurses, { steps: [other, ...runOf(length), other], days, units: min - length });
  },

  rename: ({ excusedBy }, { shifts }) => (excusedBy ? { excusedBy: shifts(excusedBy) } : {}),
};
