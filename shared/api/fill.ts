import * as z from "zod";
import { findingSchema } from "../ward/check.ts";
import { rosterSchema } from "../ward/problem.ts";

export const DEFAULT_FILL_SECONDS = 10;

export const fillSettingsSchema = z.object({
  seconds: z.number().positive().max(840).default(DEFAULT_FILL_SECONDS),
  seed: z.int().min(0).max(0xffff_ffff).default(1),
  /** The `steps` of an earlier result. With its seed, they give the same roster again, however long that takes. */
  steps: z.array(z.int().min(0)).max(100).optional(),
});
export type FillSettings = z.infer<typeof fillSettingsSchema>;

export const fillResultSchema = z.object({
  roster: rosterSchema,
  cost: z.number(),
  breaches: z.array(findingSchema),
  /** A proved lower bound on the cost. */
  bound: z.number().optional(),
  seconds: z.number(),
  seed: z.int(),
  /** The moves drawn in each stage of the search. */
  steps: z.array(z.int()),
});
export type FillResult = z.infer<typeof fillResultSchema>;

export const fillProgressSchema = z.object({
  /** From 0 to 1. */
  done: z.number(),
  /** Of the best roster so far. */
  clean: z.boolean(),
  cost: z.number(),
});
export type FillProgress = z.infer<typeof fillProgressSchema>;

export const fillJobSchema = z.object({
  id: z.string(),
  status: z.enum(["waiting", "running", "done", "failed"]),
  progress: fillProgressSchema.optional(),
  /** The best roster so far; once the job is done, the final one. */
  result: fillResultSchema.optional(),
  error: z.string().optional(),
});
export type FillJob = z.infer<typeof fillJobSchema>;
