import type { Holidays } from "../ward/holidays.ts";
import type { Importance } from "../ward/importance.ts";
import type { ShiftRow } from "../ward/marks.ts";
import type { StaffRow } from "../ward/person.ts";

export const RULE_KINDS = [
  "cover",
  "skill",
  "mentor",
  "count",
  "hours",
  "weekends",
  "freeWeekends",
  "run",
  "pattern",
  "wants",
  "avoids",
  "rest",
  "window",
  "nightHours",
  "fair",
  "apart",
  "follows",
  "weekHours",
  "grade",
  "double",
  "shiftCost",
  "census",
  "censusLevel",
  "floatPool",
  "balance",
] as const;
export type WardRuleKind = (typeof RULE_KINDS)[number];

/** One row of the Rules sheet. An empty list means all. */
export interface WardRule {
  kind: WardRuleKind;
  who: string[];
  /** One list of shifts; for a pattern, one for each day of it. */
  shifts: string[][];
  on: string[];
  min?: number | undefined;
  max?: number | undefined;
  /** The length of period that a total is meant for, or of a rolling window. For a census, the likeliest number. */
  days?: number | undefined;
  /** The mentors; for night hours, the time at which the night band starts. */
  with: string[];
  importance: Importance;
  evidence: string;
  /** Its row on the Rules sheet, once it is there. */
  row?: number;
}

/** All that Wardsheet knows of a ward apart from its rosters: the Staff, Shifts and Rules sheets. */
export interface Setup {
  staff: StaffRow[];
  shifts: ShiftRow[];
  rules: WardRule[];
  holidays: Holidays;
}

export const wardRule = (kind: WardRuleKind, fields: Partial<WardRule> = {}): WardRule => ({
  kind,
  who: [],
  shifts: [],
  on: [],
  with: [],
  importance: "must",
  evidence: "",
  ...fields,
});
