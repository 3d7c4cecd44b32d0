import { range, shareOf, sum } from "../../shared/lists.ts";
import type { BlankMeaning } from "../ward/marks.ts";
import { isWork, type Role } from "../ward/marks.ts";
import type { Month } from "../ward/month.ts";
import { keyOf } from "../ward/spelling.ts";
import type { Legend } from "./legend.ts";
import { LEAST_OFF, meaningsIn } from "./roles.ts";

/** A month this full is finished, whatever its few blanks mean. */
const FULL = 0.85;

/** Whether a month has been rostered, as against holding only requests, given what a blank means in this ward. */
export function isWorked(
  { people, dates }: Month,
  blank: BlankMeaning,
  roleOf: (mark: string) => Role | undefined,
): boolean {
  const active = people.filter(({ marks }) => marks.some(Boolean));
  const marks = active.flatMap((person) => person.marks);
  if (active.length < 0.6 * people.length) return false;
  if (shareOf(marks, Boolean) >= FULL) return true;
  const works = (mark: string): boolean => mark !== "" && isWork(roleOf(mark) ?? "off");
  const weeks = range(Math.floor(dates.length / 7));
  // With blank day shifts, days off are what shows: nearly everyone has some in each week.
  if (blank === "day")
    return (
      shareOf(
        active.flatMap((person) => weeks.map((week) => person.marks.slice(7 * week, 7 * week + 7))),
        (week) => week.some((mark) => mark && !works(mark)),
      ) >= FULL
    );
  const staffed = shareOf(range(dates.length), (day) => active.some((person) => works(person.marks[day]!)));
  return (
    blank === "off" &&
    shareOf(marks, works) >= 0.25 &&
    staffed >= 0.7 &&
    weeks.every((week) => active.some((person) => person.marks.slice(7 * week, 7 * week + 7).some(works)))
  );
}

/** What a blank means, going by one month; `unclear` where it looks finished but could be read either way. */
export function blankIn(month: Month, legend: Legend): BlankMeaning | "unclear" | undefined {
  const meanings = meaningsIn([month], legend);
  const roles = new Map(meanings.map(({ key, role }) => [key, role]));
  const workedWith = (blank: BlankMeaning): boolean => isWorked(month, blank, (mark) => roles.get(keyOf(mark)));
  const shareIn = (role: Role): number =>
    sum(meanings.filter((meaning) => meaning.role === role).map(({ share }) => share));
  if (workedWith("undecided") && 1 - sum(meanings.map(({ share }) => share)) < LEAST_OFF) return "undecided";
  const stated = legend.get("")?.role;
  if (stated === "day" || stated === "off") return workedWith(stated) ? stated : undefined;
  const blanks = 1 - sum(meanings.map(({ share }) => share));
  if (shareIn("off") < LEAST_OFF) return workedWith("off") ? "off" : undefined;
  if (!workedWith("day")) return undefined;
  return shareIn("day") < blanks / 2 ? "day" : workedWith("undecided") ? "undecided" : "unclear";
}
