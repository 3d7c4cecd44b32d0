import { spanOf } from "../../shared/ward/shift.ts";
import type { Texts } from "../texts/index.ts";
import type { Role, ShiftRow } from "../ward/marks.ts";
import { type WardRule, type WardRuleKind, wardRule } from "./setup.ts";

export const GUIDELINES = ["jna", "japan72", "eu", "us"] as const;
export type Guideline = (typeof GUIDELINES)[number];

type Draft = [WardRuleKind, Partial<WardRule>];

function nursingAssociation(shifts: readonly ShiftRow[]): Draft[] {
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
  const drafts: Draft[] = [
    ["rest", { min: 11 }],
    // Many wards work 16-hour nights, so these two come switched off.
    ["count", { shifts: [tooLong], max: 0, importance: "off" }],
    ["count", { shifts: [tooEarly], max: 0, importance: "off" }],
    ["count", { shifts: [evening.length > 0 ? [...evening, ...night] : []], max: 8, days: 30, importance: "high" }],
    ["run", { shifts: [morning.length > 0 ? [] : night], max: 2 }],
    ["run", { shifts: [["work"]], max: 5 }],
    morning.length > 0
      ? ["rest", { shifts: [morning], min: 24, importance: "high" }]
      : ["pattern", { shifts: [night, notNight], importance: "high" }],
    [
      "pattern",
      {
        shifts: morning.length > 0 ? [morning, night, morning, ["off"], ["work"]] : [night, night, ["off"], ["work"]],
        importance: "high",
      },
    ],
    ["freeWeekends", { min: 1, importance: "high" }],
    ["pattern", { shifts: [evening, day], importance: "medium" }],
  ];
  return drafts.filter(([, { shifts: steps = [] }]) => steps.every((step) => step.length > 0));
}

const DRAFTS: Record<Guideline, (shifts: readonly ShiftRow[]) => Draft[]> = {
  jna: nursingAssociation,
  japan72: () => [["nightHours", { max: 72, min: 16, with: ["17:00"] }]],
  // A day off in every seven, with 11 hours of rest, is as near as whole days come to 35 unbroken hours.
  eu: () => [
    ["rest", { min: 11 }],
    ["run", { shifts: [["work"]], max: 6 }],
    ["hours", { max: 48, days: 7 }],
  ],
  us: () => [
    ["window", { max: 40, days: 7, importance: "high" }],
    ["window", { max: 80, days: 14, importance: "high" }],
    ["count", { shifts: [["work"]], max: 3, days: 7, importance: "off" }],
  ],
};

/** Second-hand summaries, each beside its source. They are ordinary rules once added, and claim no legal compliance. */
export const guidelineRules = (guideline: Guideline, shifts: readonly ShiftRow[], { evidence }: Texts): WardRule[] =>
  DRAFTS[guideline](shifts).map(([kind, fields]) =>
    wardRule(kind, { ...fields, evidence: evidence.sources[guideline] }),
  );
