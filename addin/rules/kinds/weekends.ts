import { unique } from "../../../shared/lists.ts";
import { addDays, isWeekend, weekdayOf } from "../../../shared/ward/calendar.ts";
import { IN_DAYS, MAX, MIN, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { type Bounds, FIRMNESS, type Kind } from "../kind.ts";
import { weekendEves } from "./friday-night.ts";

export interface Weekends extends Bounds {
  who: string[];
  /** In any so many days, to the nearest week. By default, in the month. */
  days?: number | undefined;
}

/** The weekends on which she works at all. */
export const weekends: Kind<Weekends> = {
  heading: "weekends",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, min: MIN, max: MAX, days: IN_DAYS },
  faultIn: faultInBounds,
  measure: ({ min, max, days }) => ({ subject: `weekends ${days}`, min, max }),
  looksBack: ({ days }) => (days ? days + 7 : 0),

  compile({ min, max, days }, scope, people) {
    const among = days ? Math.max(1, Math.round(days / 7)) : undefined;
    const first = scope.month.dates[0]!;
    const weekendsAway = (person: number): number => {
      const earlier = scope.month.before[person]?.length && among ? scope.history(person, 7 * among) : [];
      const saturdays = [...earlier, ...scope.credited(person)].flatMap((shift, day) => {
        const date = addDays(first, day - earlier.length);
        return scope.isAway(shift) && isWeekend(date) ? [weekdayOf(date) === 0 ? addDays(date, -1) : date] : [];
      });
      return unique(saturdays).length;
    };
    const eveOf = weekendEves(scope);
    return scope
      .alike(people, (person) => ({ min: min && Math.max(0, min - weekendsAway(person)), ...eveOf(person) }))
      .map((own) => ({ kind: "weekends", ...own, max, ...(among && { among }) }));
  },
};
