import { aversionIndex, burdensOf, withAversion } from "../../shared/ward/aversion.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { shiftFinder } from "../ward/marks.ts";
import { rowOf, shiftsOfRow } from "../ward/month.ts";
import type { WardMonth } from "./ward-month.ts";

const MONTHS_BACK = 3;

/**
 * Weighs each nurse's preferences by how she fared under them in past months. Those months are judged by the rules that do
 * not depend on this one's dates. Requests are left alone: they weigh more for each that was refused.
 */
export function withPastMonths(ward: WardMonth, problem: Problem): Problem {
  if (ward.past.length === 0) return problem;
  const find = shiftFinder(ward.setup.shifts);
  const rules = problem.rules.filter(
    (rule) => ["run", "pattern", "weekends"].includes(rule.kind) && !("on" in rule && rule.on),
  );
  const months = ward.past.slice(0, MONTHS_BACK).map((month) => {
    const nurses = problem.nurses.filter(({ id }) => rowOf(month, id)).map(({ id, groups }) => ({ id, groups }));
    const roster = Object.fromEntries(nurses.map(({ id }) => [id, shiftsOfRow(rowOf(month, id)!.marks, find)]));
    return burdensOf(
      { start: month.dates[0]!, days: month.dates.length, shifts: problem.shifts, nurses, rules },
      roster,
    );
  });
  const requests = problem.rules.filter(({ kind }) => kind === "request");
  const weighed = withAversion(
    { ...problem, rules: problem.rules.filter(({ kind }) => kind !== "request") },
    aversionIndex(months),
  );
  return { ...weighed, rules: [...weighed.rules, ...requests] };
}
