import * as z from "zod";
import { rosterSchema } from "../ward/problem.ts";
import { coverMethodSchema } from "./cover.ts";
import { secondsSchema, seedSchema } from "./job.ts";

export const drillSettingsSchema = z.object({ method: coverMethodSchema, seconds: secondsSchema.default(300) });
export type DrillSettings = z.infer<typeof drillSettingsSchema>;

export const drillResultSchema = z.object({
  /** Each shift that somebody could miss, with the changes that its repair takes; null where no clean one was found. */
  absences: z.array(z.object({ nurse: z.string(), date: z.string(), changes: z.int().nullable() })),
  /** False if it was stopped, or ran out of time, before every shift was tried. */
  complete: z.boolean(),
  /** How many take at most one change, and how many have a clean repair; and the mean changes of those. */
  easy: z.int(),
  repaired: z.int(),
  meanChanges: z.number(),
});
export type DrillResult = z.infer<typeof drillResultSchema>;

export const sturdierSettingsSchema = z.object({ seconds: secondsSchema.default(20), seed: seedSchema });
export type SturdierSettings = z.infer<typeof sturdierSettingsSchema>;

export const sturdierResultSchema = z.object({ roster: rosterSchema, cost: z.number(), costBefore: z.number() });
export type SturdierResult = z.infer<typeof sturdierResultSchema>;
