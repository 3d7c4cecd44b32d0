import * as z from "zod";
import type { RuleKind } from "./kind.ts";
import { request, requestSchema } from "./request.ts";

export const routineSchema = requestSchema.extend({ kind: z.literal("routine") });

/** Reads as a request does, but is how she always works: nobody asked for it, so it is never granted or refused. */
export const routine: RuleKind<z.infer<typeof routineSchema>> = request;
