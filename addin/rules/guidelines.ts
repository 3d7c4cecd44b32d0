import { spanOf } from "../../shared/ward/shift.ts";
import type { Texts } from "../texts/index.ts";
import type { Role, ShiftRow } from "../ward/marks.ts";
import { type SheetRule, sheetRule } from "./index.ts";

export const GUIDELINES = ["jna", "japan72", "eu", "us"] as const;
export type Guideline = (typeof GUIDELINES)[number];

function nursingAssociation(shifts: readonly ShiftRow[]): SheetRule[] {
  const filled = shifts.filter(({ typedOnly }) => !typedOnly);
  const ids = (...roles: Role[]): string[] => filled.filter(({ role }) => roles.includes(role)).map(({ id }) => id);
  const lengthOf = (shift: ShiftRow | undefined): number =>
    shift && spanOf(shift) ? spanOf(shift)!.to - spanOf(shift)!.from : 0;
  const tooLong = filled
    .filter((shift) => lengthOf(shift) + lengthOf(filled.find(({ continues }) => continues === shift.id)) > 13 * 60)
    .map(({ id }) => id);
  const tooEarly = filled.filter(({ role, start = "07:00" }) => role === "day" && start < "07:00").map(({ id }) => id);
  const [night, morning, evening, day] = [ids("night"), ids("morning"), ids("evening"), ids("day")];
  const notNight = ids("day", "evening");
  const drafts = [
    sheetRule("rest", { min: 11 }),
    // Many wards work 16-hour nights, so these two come switched off.
    ...[tooLong, tooEarly].flatMap((marks) =>
      marks.length > 0 ? [sheetRule("count", { shifts: marks, max: 0, importance: "off" })] : [],
    ),
    evening.length > 0 && sheetRule("count", { shifts: [...evening, ...night], max: 8, days: 30, importance: "high" }),
    morning.length === 0 && night.length > 0 && sheetRule("run", { shifts: night, max: 2 }),
    sheetRule("run", { shifts: ["work"], max: 5 }),
    morning.length > 0
      ? sheetRule("rest", { shifts: morning, min: 24, importance: "high" })
      : sheetRule("pattern", { sequence: [night, notNight], importance: "high" }),
    sheetRule("pattern", {
      sequence: morning.length > 0 ? [morning, night, morning, ["off"], ["work"]] : [night, night, ["off"], ["work"]],
      importance: "high",
    }),
    sheetRule("freeWeekends", { min: 1, importance: "high" }),
    sheetRule("pattern", { sequence: [evening, day], importance: "medium" }),
  ];
  return drafts
    .filter((rule) => rule !== false)
    .filter((rule) => !("sequence" in rule) || rule.sequence.every((step) => step.length > 0));
}

const DRAFTS: Record<Guideline, (shifts: readonly ShiftRow[]) => SheetRule[]> = {
  jna: nursingAssociation,
  japan72: () => [sheetRule("nightHours", { max: 72, ignoreUnder: 16, bandStart: "17:00" })],
  // A day off in every seven, with 11 hours of rest, is as near as whole days come to 35 unbroken hours.
  eu: () => [
    sheetRule("rest", { min: 11 }),
    sheetRule("run", { shifts: ["work"], max: 6 }),
    sheetRule("hours", { max: 48, days: 7 }),
  ],
  us: () => [
    sheetRule("window", { max: 40, days: 7, importance: "high" }),
    sheetRule("window", { max: 80, days: 14, importance: "high" }),
    sheetRule("weekCount", { max: 3, weekStart: "Sun", importance: "off" }),
  ],
};

/** Second-hand summaries, each beside its source. They are ordinary rules once added, and claim no legal compliance. */
export const guidelineRules = (guideline: Guideline, shifts: readonly ShiftRow[], { evidence }: Texts): SheetRule[] =>
  DRAFTS[guideline](shifts).map((rule) => ({ ...rule, evidence: evidence.sources[guideline] }));
