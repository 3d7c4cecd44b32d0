import { countOf, sum } from "../../../shared/lists.ts";
import { COLUMN, figureAt, IN_DAYS, MAX, required, WHO } from "../columns.ts";
import { lackOfLengths } from "../faults.ts";
import { type Bounds, FIRMNESS, type Kind } from "../kind.ts";
import { attendanceOf, inMinutes, measureOfLoad } from "../totals.ts";

export interface HoursBalance {
  who: string[];
  /** For each `days` days. */
  hours: number;
  days: number;
  /** How many hours the month may end over or under. */
  tolerance: number;
}

const MONTHS_BACK = 12;
/** One month makes up at most a week's contract, either way. */
const MOST_DAYS_CARRIED = 7;

/** Contract hours. What she worked over or under in past months comes off this month's target, or goes on it. */
export const hoursBalance: Kind<HoursBalance> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, hours: required(figureAt(COLUMN.atLeast)), tolerance: required(MAX), days: required(IN_DAYS) },
  faultIn: (_, shifts) => lackOfLengths(shifts),
  measure: ({ hours, days }, scope) =>
    measureOfLoad({ shifts: [], min: hours, max: hours, days }, "hours", "month", scope),

  compile(rule, scope, people) {
    const { marks, month } = scope;
    const [sizes, shift, perDay] = [
      marks.sizes(["work"], "hours"),
      marks.largest(["work"], "hours"),
      rule.hours / rule.days,
    ];
    // Hours come in whole shifts, so a narrower band could not be hit. The remainder is carried on.
    const tolerance = Math.max(rule.tolerance, shift / 2);
    const mostCarried = MOST_DAYS_CARRIED * perDay;

    /** A day of leave may have stood for a whole shift or for none, so what is due is a range. */
    const dueFrom = (row: readonly (string | undefined)[]): { least: number; most: number } => {
      const { gone, daysOffGone, leave } = attendanceOf(row, scope);
      const days = countOf(gone, (isGone) => !isGone);
      const most = perDay * (days - leave.length);
      return { least: Math.max(0, Math.min(most, perDay * (days - daysOffGone) - shift * leave.length)), most };
    };
    const surplusIn = (row: readonly string[]): number => {
      const [{ least, most }, worked] = [dueFrom(row), sum(row.map((id) => sizes.get(id) ?? 0))];
      return Math.max(0, worked - most) - Math.max(0, least - worked);
    };
    const boundsFor = (person: number): Bounds => {
      const surplus = sum(month.past.slice(0, MONTHS_BACK).map((past) => surplusIn(scope.pastRow(past, person))));
      const carried = Math.max(-mostCarried, Math.min(mostCarried, surplus));
      const { least, most } = dueFrom(scope.credited(person));
      const minutes = (hours: number): number => Math.max(0, Math.round(60 * hours));
      return {
        min: minutes(Math.min(least - carried, 2 * least) - tolerance),
        max: minutes(most - carried + tolerance),
      };
    };
    return scope
      .alike(people, boundsFor)
      .map((bounds) => ({ kind: "count", shifts: ["work"], ...inMinutes(rule), ...bounds }));
  },
};
