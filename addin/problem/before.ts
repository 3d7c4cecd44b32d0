import { addDays, daysBetween } from "../../shared/ward/calendar.ts";
import { markOf } from "../sheet/layout.ts";
import { NONE, shiftFinder } from "../ward/marks.ts";
import { rowOf, shiftsOfRow } from "../ward/month.ts";
import { trimmed } from "../ward/spelling.ts";
import type { WardMonth } from "./ward-month.ts";

/** Enough for runs and sequences. A rule that looks further back reads the past months itself. */
const DAYS_BACK = 14;

/** Each person's shifts on the days just before the month: from its own tail, and from last month beyond that. */
export function shiftsBefore({ layout, people, dates, past, setup }: WardMonth): string[][] {
  const find = shiftFinder(setup.shifts);
  const earlier = Array.from({ length: DAYS_BACK }, (_, back) => addDays(dates[0]!, -1 - back)).map((date) => {
    const month = past.find((one) => one.dates.includes(date));
    return { month, day: month ? daysBetween(month.dates[0]!, date) : 0 };
  });
  return people.map(({ name }, person) => {
    const tail = layout.people[person]!.cells.slice(0, layout.tailDays).map((cell) => trimmed(markOf(cell)));
    const rows = new Map(past.map((month) => [month, shiftsOfRow(rowOf(month, name)?.marks ?? [], find)]));
    const before: string[] = [];
    for (const [back, { month, day }] of earlier.entries()) {
      const shown = tail.some(Boolean) ? tail.at(-1 - back) : undefined;
      const shift = (shown === undefined ? undefined : find(shown)?.id) ?? (month && rows.get(month)![day]);
      if (!shift || shift === NONE) break;
      before.unshift(shift);
    }
    return before;
  });
}
