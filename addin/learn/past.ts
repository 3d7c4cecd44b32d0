import { namesOfDay } from "../../shared/ward/calendar.ts";
import type { Texts } from "../texts/index.ts";
import { isWork, NONE, type ShiftRow, shiftFinder } from "../ward/marks.ts";
import type { Month } from "../ward/month.ts";
import { shiftsOfRow } from "../ward/month.ts";
import type { StaffRow } from "../ward/person.ts";

export interface PastRow extends StaffRow {
  /** Shift ids, with each rare mark replaced by the one that it counts as. */
  shifts: string[];
}

/** A finished month, as the learners read it. */
export interface Past {
  /** For each day, the names by which a rule can pick it. */
  days: string[][];
  people: PastRow[];
  /** The working shifts that Wardsheet fills in. */
  working: ShiftRow[];
  shift(id: string): ShiftRow | undefined;
  works(id: string): boolean;
  say: Texts["evidence"];
}

/** Half of a two-cell night without its other half is a slip, and teaches nothing. */
function withoutHalfNights(row: readonly string[], shifts: readonly ShiftRow[]): string[] {
  const nights = shifts.filter(({ continues, typedOnly }) => continues && !typedOnly);
  const isHalf = (id: string, day: number): boolean =>
    nights.some(
      (second) =>
        (id === second.id && (row[day - 1] ?? second.continues) !== second.continues) ||
        (id === second.continues && (row[day + 1] ?? second.id) !== second.id),
    );
  return row.map((id, day) => (isHalf(id, day) ? NONE : id));
}

export function pastOf(
  month: Month,
  staff: readonly StaffRow[],
  shifts: readonly ShiftRow[],
  holidays: ReadonlySet<string>,
  say: Texts["evidence"],
): Past {
  const find = shiftFinder(shifts);
  const byId = new Map(shifts.map((shift) => [shift.id, shift]));
  const people = month.people.map(({ marks }, k) => ({
    ...staff[k]!,
    shifts: withoutHalfNights(
      shiftsOfRow(marks, find).map((id) => byId.get(id)?.countsAs ?? id),
      shifts,
    ),
  }));
  return {
    days: month.dates.map((date) => namesOfDay(date, holidays)),
    people: people.filter((person) => person.shifts.some((id) => id !== NONE)),
    working: shifts.filter(({ role, typedOnly }) => isWork(role) && !typedOnly),
    shift: (id) => byId.get(id),
    works: (id) => isWork(byId.get(id)?.role ?? "off"),
    say,
  };
}
