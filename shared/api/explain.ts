import * as z from "zod";
import { findingSchema } from "../ward/check.ts";
import { rosterSchema } from "../ward/problem.ts";
import { coverOptionSchema } from "./cover.ts";

/**
 * The hard rules that may be blamed, as lists of places among the problem's rules. A list stands or falls as one: it is
 * one rule as the ward wrote it. Rules in no list always hold. By default each hard rule is a list of its own.
 */
const suspectsSchema = z.array(z.array(z.int().min(0))).optional();

export const conflictSettingsSchema = z.object({ suspects: suspectsSchema });
export type ConflictSettings = z.infer<typeof conflictSettingsSchema>;

const conflictSchema = z.object({
  /** Lists of rules that are proved not to hold together. */
  rules: z.array(z.array(z.int())),
  /** It is also shown that without any one of these, the others hold. */
  minimal: z.boolean(),
});
export type Conflict = z.infer<typeof conflictSchema>;

/** A roster that breaks only one of the conflicting lists, and as little as was found possible. */
const mendSchema = z.object({
  rules: z.array(z.int()),
  roster: rosterSchema,
  breaches: z.array(findingSchema),
  /** The roster also keeps every rule outside the conflict. If not, there is another conflict. */
  enough: z.boolean(),
});
export type Mend = z.infer<typeof mendSchema>;

export const conflictResultSchema = z.object({
  /** Missing if the rules can all hold, or if neither could be shown in the time. */
  conflict: conflictSchema.optional(),
  mends: z.array(mendSchema),
  /** A roster that keeps every rule, where one turned up. */
  roster: rosterSchema.optional(),
});
export type ConflictResult = z.infer<typeof conflictResultSchema>;

export const whyNotSettingsSchema = z.object({
  /** A refused request: its place among the rules, and the cell. */
  request: z.object({ rule: z.int().min(0), nurse: z.string(), date: z.string() }),
  suspects: suspectsSchema,
});
export type WhyNotSettings = z.infer<typeof whyNotSettingsSchema>;

/** Both are missing if neither was found in the time. */
export const whyNotResultSchema = z.object({
  /** The fewest changes that grant it, with the requests that they would refuse instead. */
  grant: coverOptionSchema.extend({ refuses: z.array(findingSchema) }).optional(),
  /** The rules that forbid it. */
  conflict: conflictSchema.optional(),
});
export type WhyNotResult = z.infer<typeof whyNotResultSchema>;
