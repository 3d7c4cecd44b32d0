import type { Role } from "../sheet/dictionary.ts";
import { keyOf, trimmed } from "../sheet/text.ts";

/** The id of the shift that a ward writes as an empty cell. */
export const BLANK = "(blank)";
/** The id for a cell that says nothing: not decided yet, or a day on which she is not on the staff. */
export const NONE = "(none)";

export interface ShiftRow {
  /** The ward's own mark, or BLANK. */
  id: string;
  meaning: string;
  role: Role;
  /** Wardsheet never writes it; it stays where she types it. */
  typedOnly: boolean;
  start?: string | undefined;
  end?: string | undefined;
  hours?: number | undefined;
  /** Every rule that names that mark applies to this one too. */
  countsAs?: string | undefined;
  /** It is the second cell of a night that starts with that mark. */
  continues?: string | undefined;
}

export interface StaffRow {
  name: string;
  groups: string[];
  skill?: number | undefined;
  from?: string | undefined;
  until?: string | undefined;
}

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

export const IMPORTANCES = ["must", "high", "medium", "low", "off"] as const;
export type Importance = (typeof IMPORTANCES)[number];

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

export interface Holidays {
  /** An ISO country code, with a region if need be: `JP`, `GB-ENG`. */
  country?: string | undefined;
  added: string[];
  removed: string[];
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

/** What a rule can name besides a mark. `off` is any day not worked; `leave` is leave or an absence. */
export const SHIFT_CLASSES = ["work", "off", "leave"] as const;

/** A mark that is spelt like a class is told apart by its capitals. */
export const shiftIdOf = (mark: string): string =>
  trimmed(mark).replace(/^(work|off|leave)$/, (word) => word.toUpperCase()) || BLANK;

export const writtenAs = (id: string): string => (id === BLANK || id === NONE ? "" : id);

/** Finds a shift by its mark, however it was typed. */
export function shiftFinder(shifts: readonly ShiftRow[]): (mark: string) => ShiftRow | undefined {
  const byKey = new Map(shifts.map((shift) => [keyOf(writtenAs(shift.id)), shift]));
  // Some wards tell `d` from `D`.
  const exact = new Map(shifts.map((shift) => [shift.id, shift]));
  return (mark) => exact.get(mark) ?? byKey.get(keyOf(mark));
}
