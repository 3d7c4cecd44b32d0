import { countOf, range } from "../../../shared/lists.ts";
import { weekdayOf } from "../../../shared/ward/calendar.ts";
import { SHIFTS, staffs } from "./systems.ts";

/** She counts a day of training, or on another ward, as a day shift. */
const asShift = (kind) => (kind === "training" || kind === "lent" ? "day" : kind);
const isOnDuty = (kind) => asShift(kind) in SHIFTS;

function runThrough(row, day, counts) {
  let [first, last] = [day, day];
  while (counts(row[first - 1])) first--;
  while (counts(row[last + 1])) last++;
  return last - first + 1;
}

/** Whether the head nurse is content with the shift that she has just pencilled into a row, on `day`. */
export function isContent({ style, calendar: { dates, holidays } }, person, row, day) {
  const weekday = weekdayOf(dates[day]);
  const follows = (eve, next) =>
    !style.never.some(([firsts, seconds]) => firsts.includes(eve) && seconds.includes(asShift(next)));
  const isNight = (kind) => staffs(kind, "night");
  const weekFrom = day - ((weekday - style.weekStart + 7) % 7);
  const saturday = day - ((weekday + 1) % 7);
  const worksWeekend = (first) => row[first] in SHIFTS || row[first + 1] in SHIFTS;
  return (
    person.shifts.includes(row[day]) &&
    person.weekdays.includes(weekday) &&
    (person.weekdays.includes(0) || !holidays.includes(dates[day])) &&
    follows(row[day - 1], row[day]) &&
    follows(row[day], row[day + 1]) &&
    (person.kind === "weekdays only" || runThrough(row, day, isOnDuty) <= style.run) &&
    !(isNight(row[day]) && runThrough(row, day, isNight) > style.nightRun) &&
    !(person.weekly && countOf(range(7), (k) => isOnDuty(row[weekFrom + k])) > person.weekly) &&
    !(style.alternateWeekends && weekday % 6 === 0 && (worksWeekend(saturday - 7) || worksWeekend(saturday + 7)))
  );
}
