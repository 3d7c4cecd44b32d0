import { countOf, sum } from "../lists.ts";
import type { Rule } from "../rules/index.ts";
import type { Problem, Roster } from "./problem.ts";
import { Ward } from "./ward.ts";

/** The part of a label that names one of Khalili's objectives, such as "Z2" of "Z2 days off". */
export const objectiveLabel = (label: string | undefined): string | undefined => /^Z[1-4]\b/.exec(label ?? "")?.[0];

/**
 * The soft rules that make up each of Z1 to Z4. Unlabelled, a request is Z2, a rule about hours is Z4, and any other is part
 * of the cost, Z1. Z1 keeps its weights; Z2 and Z3 count cases, and Z4 hours.
 */
export function objectiveRules({ rules }: Problem): Rule[][] {
  const objectives: Rule[][] = [[], [], [], []];
  for (const rule of rules.filter(({ weight }) => weight !== undefined)) {
    const inMinutes = rule.kind === "count" && rule.unit === "minutes";
    const inHours = rule.kind === "window" || (rule.kind === "period" && rule.unit === "hours");
    const label = objectiveLabel(rule.label) ?? (rule.kind === "request" ? "Z2" : inMinutes || inHours ? "Z4" : "Z1");
    objectives[Number(label[1]) - 1]!.push(label === "Z1" ? rule : { ...rule, weight: inMinutes ? 1 / 60 : 1 });
  }
  return objectives;
}

/** Equation 33: a triangular fuzzy number's expected interval, taken `level` of the way from its lower end to its upper. */
export const crisp = ({ low, likely, high }: { low: number; likely: number; high: number }, level: number): number =>
  ((1 - level) * (low + likely) + level * (likely + high)) / 2;

/** By shift: what one nurse on it for a day adds to Z5, the sum of staff over patients. */
export function servicePerShift(problem: Problem, level: number = problem.censusLevel ?? 0.5): number[] {
  const ward = new Ward(problem);
  return problem.shifts.map((_, shift) =>
    sum((problem.census ?? []).map((period) => (ward.shifts(period.shifts)[shift] ? 1 / crisp(period, level) : 0))),
  );
}

/** Z5, equation 5. It is 0 without a census. */
export function serviceLevel(problem: Problem, roster: Roster, level?: number): number {
  const cells = Object.values(roster).flat();
  return sum(
    servicePerShift(problem, level).map(
      (service, shift) => service * countOf(cells, (id) => id === problem.shifts[shift]!.id),
    ),
  );
}
