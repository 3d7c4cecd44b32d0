import * as z from "zod";
import { InputError } from "../input-error.ts";
import { datesFrom, daysBetween } from "./calendar.ts";
import { requireInPeriod, requireKnown } from "./parse.ts";
import type { Problem, Roster } from "./problem.ts";

export const absenceSchema = z.strictObject({
  nurse: z.string(),
  date: z.string(),
  /** The last day away; by default `date`. */
  until: z.string().optional(),
  /** People who cannot help: their rows stay as they are. */
  without: z.array(z.string()).optional(),
});
export type Absence = z.infer<typeof absenceSchema>;

export function requireDates({ date, until = date }: Absence, period: Pick<Problem, "start" | "days">): void {
  requireInPeriod(date, period, "The absence");
  requireInPeriod(until, period, "The end of the absence");
  if (until < date) throw new InputError(`The absence ends on ${until}, before it starts on ${date}. Swap the dates.`);
}

export function rosterOf({ roster }: Problem): Roster {
  if (!roster) throw new InputError("There is no roster to work on. Add `roster`, or fill the month first.");
  return roster;
}

/** The problem with the absence written into its roster, fixed there, and credited to the absent nurse. */
export function withAbsence(problem: Problem, absence: Absence): Problem & { roster: Roster } {
  const { nurse, date, until = date, without = [] } = absence;
  const nurses = new Set(problem.nurses.map(({ id }) => id));
  const absent = problem.shifts.find((shift) => shift.absence)?.id;
  const roster = rosterOf(problem);
  if (!absent) throw new InputError('shifts: none stands for an absence. Add one with "absence": true.');
  requireKnown(nurse, nurses, "nurse", "The absence");
  for (const id of without) requireKnown(id, nurses, "nurse", "The people to leave out");
  requireDates(absence, problem);

  const row = [...roster[nurse]!];
  const isAway = (cell: { nurse: string; date: string }): boolean =>
    cell.nurse === nurse && cell.date >= date && cell.date <= until;
  const replaced = problem.fixed?.filter(isAway) ?? [];
  const away = datesFrom(date, daysBetween(date, until) + 1).map((when) => {
    const day = daysBetween(problem.start, when);
    const credit = replaced.find((cell) => cell.date === when)?.credit ?? row[day]!;
    row[day] = absent;
    return { nurse, date: when, shift: absent, credit };
  });
  return {
    ...problem,
    fixed: [...(problem.fixed ?? []).filter((cell) => !isAway(cell)), ...away],
    roster: { ...roster, [nurse]: row },
  };
}
