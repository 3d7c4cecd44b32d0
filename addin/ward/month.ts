import { runsOf } from "../../shared/lists.ts";
import type { ShiftRow } from "./marks.ts";
import { NONE } from "./marks.ts";
import { keyOf } from "./spelling.ts";

export interface MonthRow {
  id: string;
  facts: Record<string, string>;
  /** Trimmed; "" for a blank. */
  marks: string[];
}

/** A roster's own days, apart from where they lie: on a sheet, in the History sheet or in another file. */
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

/** A finished row as shift ids. */
export function shiftsOfRow(marks: readonly string[], find: (mark: string) => ShiftRow | undefined): string[] {
  const ids = marks.map((mark) => find(mark)?.id ?? NONE);
  for (const { start, length } of runsOf(marks, (mark) => mark === ""))
    if (length >= Math.min(GONE_DAYS, marks.length) && (start === 0 || start + length === marks.length))
      ids.fill(NONE, start, start + length);
  return ids;
}

export const overlaps = (a: Month, b: Month): boolean =>
  a.dates[0]! <= b.dates.at(-1)! && b.dates[0]! <= a.dates.at(-1)!;

/** Leave this long takes in her days off too, so it shortens her month instead of counting as shifts. */
export const LONG_LEAVE = 5;
