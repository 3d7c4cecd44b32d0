import Holidays from "date-holidays";
import { range } from "../../../shared/lists.ts";
import { memo } from "../../../shared/memo.ts";
import { addDays, datesFrom, daysBetween, isWeekend, weekdayOf } from "../../../shared/ward/calendar.ts";

/** Only a sheet's script tells its country. Elsewhere a ward works through public holidays as on any day. */
const COUNTRIES = { Japanese: "JP", Korean: "KR" };

const holidaysOf = memo((country) => {
  const calendar = new Holidays(country, { types: ["public"] });
  return range(7)
    .flatMap((year) => calendar.getHolidays(2022 + year))
    .flatMap(({ date, start, end }) => datesFrom(date.slice(0, 10), Math.round((end - start) / 86_400_000)));
});

/**
 * The months, as places in one run of `dates`. It starts on a Monday, some weeks early, so that the first month opens
 * in mid-stride, and it ends on a Sunday.
 */
export function drawCalendar(dice, style) {
  const first = dice.below(36);
  const starts = range(style.finishedMonths + 2).map((k) =>
    new Date(Date.UTC(2023, first + k, 1)).toISOString().slice(0, 10),
  );
  const monday = addDays(starts[0], -13 - weekdayOf(starts[0]));
  const dates = datesFrom(monday, 7 * Math.ceil((daysBetween(monday, starts.at(-1)) + 1) / 7));
  const months = starts.slice(0, -1).map((start, k) => ({
    name: start.slice(0, 7),
    from: daysBetween(monday, start),
    to: daysBetween(monday, starts[k + 1]),
  }));
  const country = COUNTRIES[style.language];
  const holidays = (country ? holidaysOf(country) : []).filter((date) => dates.includes(date) && !isWeekend(date));
  const isShown = holidays.some((date) => date >= starts[0] && date < starts.at(-2));
  if (!isShown && holidays.some((date) => date >= starts.at(-2))) return drawCalendar(dice, style);
  return { dates, months, holidays };
}
