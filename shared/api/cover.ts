import * as z from "zod";
import { absenceSchema } from "../ward/absence.ts";
import { staySchema } from "../ward/care.ts";
import { findingSchema } from "../ward/check.ts";
import { rosterSchema } from "../ward/problem.ts";

export const hireSchema = z.object({
  pool: z.int(),
  nurse: z.string(),
  shifts: z.array(z.object({ date: z.string(), shift: z.string() })),
});

/** By default, the exact repair. */
export const coverMethodSchema = z.enum(["recursive"]).optional();

export const coverSettingsSchema = z.object({
  method: coverMethodSchema,
  absence: absenceSchema,
  /** Float nurses who are booked already. */
  hired: z.array(hireSchema).optional(),
  /** How many options to look for. */
  options: z.int().min(1).max(10).default(3),
});
export type CoverSettings = z.infer<typeof coverSettingsSchema>;

export const admitSettingsSchema = coverSettingsSchema.pick({ options: true }).extend({ stay: staySchema });
export type AdmitSettings = z.infer<typeof admitSettingsSchema>;

const changeSchema = z.object({ nurse: z.string(), date: z.string(), from: z.string(), to: z.string() });
export type Change = z.infer<typeof changeSchema>;

export const coverOptionSchema = z.object({
  roster: rosterSchema,
  /** The cells that differ, other than the absent ones. */
  changes: z.array(changeSchema),
  /** Every breach in this roster, and those of them that the published roster did not have. */
  breaches: z.array(findingSchema),
  newBreaches: z.array(findingSchema),
  /** Where it misses a firm rule that the published roster kept, since no small repair keeps them all. */
  relaxed: z.array(findingSchema).optional(),
  cost: z.number(),
  /** It is proved that no repair with as little breach has fewer changes. */
  minimal: z.boolean(),
});
export type CoverOption = z.infer<typeof coverOptionSchema>;

export const coverResultSchema = z.object({
  options: z.array(coverOptionSchema).min(1),
  /** Where a pool has a nurse for the absent one's shifts: no other cell changes, and it costs this much. */
  float: coverOptionSchema.extend({ hire: hireSchema, price: z.number() }).optional(),
  /** Where the backend has kept it among the ward's jobs: its id. */
  job: z.string().optional(),
});
export type CoverResult = z.infer<typeof coverResultSchema>;
