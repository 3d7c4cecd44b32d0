import * as z from "zod";
import { isDate } from "./calendar.ts";

export const idSchema = z.string().min(1);

export const dateSchema = z
  .string()
  .refine(isDate, { error: ({ input }) => `'${input}' is not a date. Write a real day as YYYY-MM-DD` });

export const timeSchema = z.string().regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, "Write a time from 00:00 to 24:00");
