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
