import { groupBy, mean, sum } from "../lists.ts";
import { kindOf, type Rule } from "../rules/index.ts";
import { TIER } from "../rules/kind.ts";
import { check } from "./check.ts";
import type { Problem, Roster } from "./problem.ts";
import { Ward } from "./ward.ts";

/** The least and the most that an index can be, and the steps that it moves in. */
const INDEX = { least: 0.5, most: 4, step: 0.25 };

/** A preference about one nurse's own row. `fair` and `nightHours` are about the ward, and carry their own history. */
export const isPersonal = (rule: Rule): boolean =>
  rule.weight !== undefined && kindOf(rule).tier !== TIER.cover && rule.kind !== "fair" && rule.kind !== "nightHours";

/** How each nurse fared: what her own unmet preferences cost. */
export function burdensOf(problem: Problem, roster: Roster): Map<string, number> {
  const rules = problem.rules.filter(isPersonal);
  const burdens = new Map(problem.nurses.map(({ id }) => [id, 0]));
  for (const { rule, nurse, amount } of check({ ...problem, rules }, roster).misses)
    burdens.set(nurse!, burdens.get(nurse!)! + amount * rules[rule!]!.weight!);
  return burdens;
}

/**
 * Miller's aversion index, for which the paper gives no formula. Ours is 1 for a nurse who fared as the ward did over these
 * months, and grows with the square of her burden against the ward's mean.
 */
export function aversionIndex(months: readonly ReadonlyMap<string, number>[]): (nurse: string) => number {
  const usual = months.map((burdens) => mean([...burdens.values()]));
  return (nurse) => {
    const hers = sum(months.map((burdens, month) => burdens.get(nurse) ?? usual[month]!));
    const index = ((hers + 1) / (sum(usual) + 1)) ** 2;
    return Math.min(INDEX.most, Math.max(INDEX.least, Math.round(index / INDEX.step) * INDEX.step));
  };
}

/** The problem with each nurse's own preferences weighed by her index. Every solver then sees it. */
export function withAversion(problem: Problem, indexOf: (nurse: string) => number): Problem {
  const ward = new Ward(problem);
  const rules = problem.rules.flatMap((rule): Rule[] => {
    if (!isPersonal(rule)) return [rule];
    const ids = ward.nurses(rule.who).map((nurse) => problem.nurses[nurse]!.id);
    return [...groupBy(ids, indexOf)].map(([index, who]) => ({ ...rule, who, weight: rule.weight! * index }));
  });
  return { ...problem, rules };
}
