import { ON, SHIFTS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind, type Picks } from "../kind.ts";

/** She works one of these shifts on every such day, unless she is away. */
export const always: Kind<Picks> = {
  heading: "people",
  firmness: FIRMNESS.loads,
  heft: 2.5,
  excusesFrom: "wider",
  columns: { who: WHO, shifts: SHIFTS, on: ON },

  compile({ shifts, on }, scope) {
    const { marks, month } = scope;
    // "Mondays" does not mean a Monday that is a public holiday.
    const isMeantOnHoliday = (date: string): boolean =>
      on.length === 0 || [date, "holiday", "restday"].some((name) => on.includes(name));
    const dates = scope.dates(on).filter((date) => !month.holidays.has(date) || isMeantOnHoliday(date));
    return [{ kind: "routine", on: dates, shifts: marks.orExcused(marks.meantAsWorked(shifts)) }];
  },
};
