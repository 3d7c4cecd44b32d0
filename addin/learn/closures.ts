import { countOf, median } from "../../shared/lists.ts";
import { isWeekend, weekdayOf } from "../../shared/ward/calendar.ts";
import type { Holidays } from "../ward/holidays.ts";
import type { Precedent } from "../ward/precedent.ts";

/** Sundays tell holidays from workdays only where they have no more than this share of a workday's people. */
const QUIETER = 0.8;
/** More quiet workdays than this share are how the ward staffs its week. */
const MOST_QUIET = 0.25;

/**
 * The calendar as the ward keeps it. A workday that was staffed like a Sunday was a holiday there. A public holiday that was
 * staffed like any workday was none, and if all were, the ward goes by no country's.
 */
export function holidaysKept(calendar: Holidays, listed: ReadonlySet<string>, past: Precedent): Holidays {
  const [added, removed, kept] = [[...calendar.added], [...calendar.removed], [] as string[]];
  for (const month of past.months) {
    const crews = month.crews(past.onWard);
    const days = month.days.map(({ date }, day) => ({ date, crew: crews[day] ?? 0 }));
    const weekdays = days.filter(({ date }) => !isWeekend(date));
    const crewOf = (some: typeof days): number => median(some.map(({ crew }) => crew));
    const sunday = crewOf(days.filter(({ date }) => weekdayOf(date) === 0));
    const isLean = ({ date, crew }: (typeof days)[number], share: number): boolean => {
      const usual = crewOf(
        weekdays
          .filter((day) => weekdayOf(day.date) === weekdayOf(date))
          .sort((a, b) => b.crew - a.crew)
          .slice(0, 3),
      );
      return usual - sunday >= 2 && sunday <= QUIETER * usual && crew <= sunday + share * (usual - sunday);
    };
    if (crewOf(weekdays) - sunday < 2 || sunday > QUIETER * crewOf(weekdays)) continue;
    const quiet = weekdays.filter((day) => isLean(day, crewOf(weekdays) - sunday >= 5 ? 0.35 : 0));
    if (quiet.length > MOST_QUIET * weekdays.length) continue;
    added.push(...quiet.filter(({ date }) => !listed.has(date)).map(({ date }) => date));
    for (const day of weekdays.filter(({ date }) => listed.has(date)))
      (isLean(day, 0.6) ? kept : removed).push(day.date);
  }
  const ignoresThem = kept.length === 0 && countOf(removed, (date) => listed.has(date)) > 1;
  return ignoresThem ? { added, removed: calendar.removed } : { ...calendar, added, removed };
}
