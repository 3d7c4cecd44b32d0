import { type Absence, rosterOf } from "../../shared/ward/absence.ts";
import { datesFrom } from "../../shared/ward/calendar.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { compile } from "../solver/compile/compile.ts";

/** The problem with `continues` set on each shift that its hard rules make the only one that can follow another. */
export function withWholeNights(problem: Problem): Problem {
  const { shifts, days } = problem;
  const [hers = [], ...others] = compile(new Ward(problem)).sequences;
  const bans = hers.filter(
    (one) => one.hard && one.steps.length === 2 && one.days.length === days && others.every((own) => own.includes(one)),
  );
  const secondHalves = shifts.map(({ off }, first) => {
    const next = shifts.filter(
      ({ fixedOnly }, second) => !fixedOnly && !bans.some(({ steps }) => steps[0]![first] && steps[1]![second]),
    );
    return !off && next.length === 1 && !next[0]!.off && next[0] !== shifts[first] ? next[0] : undefined;
  });
  return {
    ...problem,
    shifts: shifts.map((shift) => ({ continues: shifts[secondHalves.indexOf(shift)]?.id, ...shift })),
  };
}

/** Every shift that somebody could miss. A night over two cells is missed whole; training is nobody's to cover. */
export function possibleAbsences(problem: Problem): Required<Omit<Absence, "without">>[] {
  const dates = datesFrom(problem.start, problem.days);
  const shifts = new Map(problem.shifts.map((shift) => [shift.id, shift]));
  return dates.flatMap((date, day) =>
    Object.entries(rosterOf(problem)).flatMap(([nurse, row]) => {
      const { off, fixedOnly, continues } = shifts.get(row[day]!)!;
      const isLong = shifts.get(row[day + 1] ?? "")?.continues === row[day];
      return off || fixedOnly || continues ? [] : [{ nurse, date, until: dates[day + Number(isLong)]! }];
    }),
  );
}
