import { type Layout, markOf, ownDays } from "../sheet/layout.ts";
import { idsOf } from "../sheet/read.ts";
import { keyOf, trimmed } from "../sheet/text.ts";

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

export function monthOf(layout: Layout): Month {
  const ids = idsOf(layout.people);
  return {
    source: layout.sheet,
    dates: ownDays(layout, layout.dates),
    people: layout.people.map(({ facts, cells }, k) => ({
      id: ids[k]!,
      facts,
      marks: ownDays(layout, cells).map((cell) => trimmed(markOf(cell))),
    })),
  };
}

const indexes = new WeakMap<Month, Map<string, MonthRow>>();

/** People change rows between months, and their names are typed afresh. */
export function rowOf(month: Month, id: string): MonthRow | undefined {
  if (!indexes.has(month)) indexes.set(month, new Map(month.people.map((row) => [keyOf(row.id), row])));
  return indexes.get(month)!.get(keyOf(id));
}
