import { addDays, daysBetween } from "../../shared/ward/calendar.ts";
import { NONE, type ShiftRow, shiftFinder } from "./marks.ts";
import { type Month, type MonthRow, rowOf, shiftsOfRow } from "./month.ts";

/** Enough for runs and sequences. A rule that looks further back reads the past months itself. */
const DAYS_BACK = 14;

/** Each person's shifts on the days just before `start`: from her row's own tail, and from last month beyond that. */
export function shiftsBefore(
  start: string,
  rows: readonly Pick<MonthRow, "id" | "tail">[],
  past: readonly Month[],
  shifts: readonly ShiftRow[],
): string[][] {
  const find = shiftFinder(shifts);
  const earlier = Array.from({ length: DAYS_BACK }, (_, back) => addDays(start, -1 - back)).map((date) => {
    const month = past.find((one) => one.dates.includes(date));
    return { month, day: month ? daysBetween(month.dates[0]!, date) : 0 };
  });
  const months = [...new Set(earlier.flatMap(({ month }) => month ?? []))];
  return rows.map(({ id, tail = [] }) => {
    const hers = new Map(months.map((month) => [month, shiftsOfRow(rowOf(month, id)?.marks ?? [], find)]));
    const before: string[] = [];
    for (const [back, { month, day }] of earlier.entries()) {
      const shown = tail.some(Boolean) ? tail.at(-1 - back) : undefined;
      const shift = (shown === undefined ? undefined : find(shown)?.id) ?? (month && hers.get(month)?.[day]);
      if (!shift || shift === NONE) break;
      before.unshift(shift);
    }
    return before;
  });
}
