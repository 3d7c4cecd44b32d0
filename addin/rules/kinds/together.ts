import { commonest, countOf, groupBy, range, shareOf } from "../../../shared/lists.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { ANY } from "../../ward/marks.ts";
import { turnsOf } from "../../ward/turns.ts";
import { IN_DAYS, required, SHIFTS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import type { Scope } from "../scope.ts";

export interface Together {
  who: string[];
  /** By default, the parts of the day. */
  shifts: string[];
  /** They go on to the next of the shifts after so many days. */
  days?: number | undefined;
}

/**
 * The crew carries on from the turn that it is in, and the last day of a turn is free for changing over. Where most of them have
 * their shift already, the others join them. Undefined if nothing is known of their turns.
 */
function turnRules(either: string[][], days: number, scope: Scope, people: readonly number[]): Rule[] | undefined {
  const workedIn = (rows: readonly (readonly (string | undefined)[])[], day: number): number[] =>
    rows.map((row) => either.findIndex((ids) => ids.includes(row[day] ?? ""))).filter((shift) => shift >= 0);
  const [before, now] = [people.map((one) => scope.history(one, 2 * days)), people.map((one) => scope.credited(one))];
  const turn = turnsOf(range(2 * days).map((day) => workedIn(before, day))).at(-1);
  if (!turn) return undefined;
  const elapsed = Math.min(days, 2 * days - turn.start);
  const shiftOn = (day: number): number | undefined => {
    if (shareOf(now, (row) => row[day]) > 0.5) return commonest(workedIn(now, day));
    const nth = Math.floor((elapsed + day) / days);
    return (elapsed + day + 1) % days === 0 ? undefined : (turn.shift + nth) % either.length;
  };
  return [...groupBy(scope.month.dates.entries(), ([day]) => shiftOn(day))].map(([shift, dates]): Rule => {
    const on = dates.map(([, date]) => date);
    return shift === undefined
      ? { kind: "together", on, either }
      : { kind: "routine", on, shifts: either.toSpliced(shift, 1).flat(), avoid: true };
  });
}

/** On any day, those of these people who work one of these shifts all work the same one. */
export const together: Kind<Together> = {
  heading: "staffing",
  firmness: FIRMNESS.loads,
  ofCrew: true,
  columns: { who: required(WHO), shifts: SHIFTS, days: IN_DAYS },

  compile({ shifts, days }, scope, people) {
    const { marks } = scope;
    const names = shifts.length === 0 || shifts.includes("work") ? Object.values(ANY) : shifts;
    const named = names.map((name) => marks.idsIn(marks.meantAsWorked([name])));
    // A mark that answers to two of the names is at odds with neither.
    const either = named
      .map((ids) => ids.filter((id) => countOf(named, (other) => other.includes(id)) === 1))
      .filter((ids) => ids.length > 0);
    if (either.length < 2) return [];
    return (days ? turnRules(either, days, scope, people) : undefined) ?? [{ kind: "together", either }];
  },
};
