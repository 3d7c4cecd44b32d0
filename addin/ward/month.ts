import { runsOf } from "../../shared/lists.ts";
import { NONE, type ShiftRow } from "./marks.ts";
import { keyOf } from "./spelling.ts";

export interface MonthRow {
  id: string;
  facts: Record<string, string>;
  /** Trimmed; "" for a blank. */
  marks: string[];
  /** Last month's final days, where the sheet shows them. */
  tail?: string[];
}

/** A roster's own days, apart from where they lie: on a sheet, in the Past months sheet or in another file. */
export interface Month {
  /** The sheet's name, for telling her where rules came from. */
  source: string;
  dates: string[];
  people: MonthRow[];
}

const indexes = new WeakMap<Month, Map<string, MonthRow>>();

/** People change rows between months, and their names are typed afresh. */
export function rowOf(month: Month, id: string): MonthRow | undefined {
  if (!indexes.has(month)) indexes.set(month, new Map(month.people.map((row) => [keyOf(row.id), row])));
  return indexes.get(month)!.get(keyOf(id));
}

/** So many blanks at the start or end of a row mean that she was not on the staff yet, or any more. */
const GONE_DAYS = 10;
/** Where a blank is a day off, a part-timer may well have ten. */
const GONE_DAYS_OFF = 14;

/** By day: whether she was not on the staff. */
export function goneDays(marks: readonly string[], atLeast: number = GONE_DAYS_OFF): boolean[] {
  const gone = marks.map(() => false);
  const [first, last] = [marks.findIndex(Boolean), marks.findLastIndex(Boolean)];
  if (first < 0) return gone.fill(true);
  if (first >= atLeast) gone.fill(true, 0, first);
  return marks.length - 1 - last >= atLeast ? gone.fill(true, last + 1) : gone;
}

/** A finished row as shift ids. */
export function shiftsOfRow(marks: readonly string[], find: (mark: string) => ShiftRow | undefined): string[] {
  const gone = goneDays(marks, find("")?.role === "off" ? GONE_DAYS_OFF : GONE_DAYS);
  return marks.map((mark, day) => (gone[day] ? NONE : (find(mark)?.id ?? NONE)));
}

export const overlaps = (a: Month, b: Month): boolean =>
  a.dates[0]! <= b.dates.at(-1)! && b.dates[0]! <= a.dates.at(-1)!;

/** Leave this long takes in her days off too, so it shortens her month instead of counting as shifts. */
export const LONG_LEAVE = 5;

/** A day off that she types herself, in a block as long as that, is time spent elsewhere. A whole row of it is not. */
export const stretchesElsewhere = (
  row: readonly (string | undefined)[],
  shifts: readonly ShiftRow[],
): { start: number; length: number }[] => {
  const typedOff = shifts.flatMap(({ id, role, typedOnly }) => (role === "off" && typedOnly ? id : []));
  const runs = typedOff.length > 0 ? runsOf(row, (shift) => typedOff.includes(shift ?? "")) : [];
  return runs.filter(({ length }) => length >= LONG_LEAVE && length < row.length);
};
