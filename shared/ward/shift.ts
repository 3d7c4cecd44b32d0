import * as z from "zod";
import { idSchema, timeSchema } from "./fields.ts";

export const shiftSchema = z.strictObject({
  id: idSchema,
  start: timeSchema.optional(),
  /** Where breaks are unpaid, the shift ends later than `start` plus `minutes`. */
  end: timeSchema.optional(),
  minutes: z.number().min(0).optional(),
  off: z.boolean().optional(),
  fixedOnly: z.boolean().optional(),
  absence: z.boolean().optional(),
  /** The part of the day, where the times do not say. */
  part: z.enum(["day", "evening", "night"]).optional(),
  /** For the morning half of a night written over two days: the id of the evening half. */
  continues: idSchema.optional(),
});
export type Shift = z.infer<typeof shiftSchema>;

export const DAY_MINUTES = 1440;

export function minutesOf(time: string): number {
  const [hours, minutes] = time.split(":");
  return Number(hours) * 60 + Number(minutes);
}

export const timeOf = (minutes: number): string =>
  `${String(Math.floor(minutes / 60)).padStart(2, "0")}:${String(minutes % 60).padStart(2, "0")}`;

/** When a shift is worked, in minutes from the start of its own day: `to` passes 1440 after midnight. */
export function spanOf(
  shift: Pick<Shift, "start" | "end" | "minutes" | "off">,
): { from: number; to: number } | undefined {
  if (shift.off || shift.start === undefined) return undefined;
  const from = minutesOf(shift.start);
  if (shift.end === undefined) return shift.minutes ? { from, to: from + shift.minutes } : undefined;
  const length = (minutesOf(shift.end) - from + DAY_MINUTES) % DAY_MINUTES;
  return { from, to: from + (length || DAY_MINUTES) };
}

/** A night is worked at 03:00, and an evening starts at 14:00 or later. Undefined where nothing tells, and for a day off. */
export function partOf(shift: Shift): Shift["part"] {
  const span = spanOf(shift);
  if (shift.part || !span) return shift.part;
  if ([180, 180 + DAY_MINUTES].some((time) => span.from <= time && time < span.to)) return "night";
  return span.from >= 14 * 60 ? "evening" : "day";
}
