/** Learned Musts have to hold in her own months, bar the odd exception. */
import { groupBy } from "../../shared/lists.ts";
import { check, type Finding } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { kindOf, type SheetRule } from "../rules/index.ts";
import { problemOf } from "../rules/month-rules.ts";
import { shiftsBefore } from "../ward/before.ts";
import { NONE, shiftFinder } from "../ward/marks.ts";
import { type Month, shiftsOfRow } from "../ward/month.ts";
import type { StaffRow } from "../ward/person.ts";
import { keyOf } from "../ward/spelling.ts";
import { oneOffsAllowed } from "./evidence.ts";
import type { Lesson, Teachers } from "./learn.ts";

/** The same for a breach whenever its month is checked, for as long as the cells stay as they are. */
export const exceptionKey = ({ rule, nurse = "", date, found }: Finding, problem: Problem): string =>
  [problem.rules[rule ?? -1]?.kind, keyOf(nurse), date ?? problem.start, found].join("|");

interface Breach {
  /** Undefined for what is no habit, such as half a night. */
  rule: SheetRule | undefined;
  key: string;
  /** The days of one long run are one occasion. */
  occasion: string;
}

function breachesIn(
  month: Month,
  musts: SheetRule[],
  { months, shifts, holidays }: Teachers,
  staff: ReadonlyMap<string, StaffRow>,
): Breach[] {
  const [find, start] = [shiftFinder(shifts), month.dates[0] ?? ""];
  const people = month.people.map(({ id }) => staff.get(keyOf(id)) ?? { name: id, groups: [] });
  const rows = month.people.map(({ marks }) => shiftsOfRow(marks, find));
  const past = months.filter(({ dates }) => (dates[0] ?? "") < start);
  const { problem, places } = problemOf({
    dates: month.dates,
    people,
    shifts,
    holidays,
    rules: musts,
    past,
    cells: rows.map((row) => row.map((shift) => ({ shift }))),
    before: shiftsBefore(start, month.people, past, shifts),
  });
  const roster = Object.fromEntries(
    people.map(({ name }, person) => [name, rows[person] ?? month.dates.map(() => NONE)]),
  );
  const free = { ...problem, shifts: problem.shifts.map((shift) => ({ ...shift, fixedOnly: false })) };
  return check(free, roster).breaches.map((finding) => {
    const rule = musts[places.findIndex((own) => own.includes(finding.rule ?? -1))];
    const { nurse, date = "", span = 1 } = finding;
    return { rule, key: exceptionKey(finding, problem), occasion: `${nurse} ${month.dates.indexOf(date) - span}` };
  });
}

/**
 * Softens each Must that her latest month breaks as a matter of course, and lists the exceptions to the others. In the month in
 * hand, a breach of rest that no earlier month had is more likely a slip than a choice, and is not excused.
 */
export function tryOnHerMonths(
  proposed: readonly SheetRule[],
  teachers: Teachers,
  people: readonly StaffRow[],
): Pick<Lesson, "rules" | "exceptions"> {
  const staff = new Map(people.map((row) => [keyOf(row.name), row]));
  const musts = proposed.filter(({ importance }) => importance === "must");
  const byMonth = teachers.months.map((month) =>
    groupBy(breachesIn(month, musts, teachers, staff), ({ rule }) => rule),
  );
  const isOneOff = (breaches: readonly Breach[] = []): boolean =>
    new Set(breaches.map(({ occasion }) => occasion)).size <= oneOffsAllowed(people.length);
  const [latest, ...earlier] = byMonth;
  const isSlip = (rule: SheetRule | undefined): boolean =>
    teachers.now === teachers.months[0] &&
    earlier.length > 0 &&
    (!rule || kindOf(rule).heading === "rest") &&
    !earlier.some((month) => month.has(rule));
  return {
    rules: proposed.map((rule) => (isOneOff(latest?.get(rule)) ? rule : { ...rule, importance: "high" })),
    exceptions: byMonth.flatMap((month) =>
      [...month].flatMap(([rule, breaches]) =>
        isOneOff(breaches) && !(month === latest && isSlip(rule)) ? breaches.map(({ key }) => key) : [],
      ),
    ),
  };
}
