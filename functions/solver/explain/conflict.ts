import type { Conflict, ConflictResult, ConflictSettings, Mend } from "../../../shared/api/explain.ts";
import { range } from "../../../shared/lists.ts";
import { kindOf, type Rule } from "../../../shared/rules/index.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { highs } from "../exact/highs.ts";
import { Oracle } from "./oracle.ts";
import { Suspects, smallestConflict } from "./smallest-set.ts";

/** The HTTP API gives up at 30 s. */
export const SECONDS = 22;
const MOST_MENDS = 3;
const STEPS_PER_CELL = 1000;

/** The rule as a wish that costs ever more the further it is missed, so that what must give way is spread thinly. */
function softened(rule: Rule): Rule[] {
  if (!("min" in rule || "max" in rule)) return [{ ...rule, weight: 1 }];
  const unit = "unit" in rule && rule.unit === "minutes" ? 240 : 1;
  return range(4).map((k) => ({
    ...rule,
    min: rule.min === undefined ? undefined : Math.max(0, rule.min - k * unit),
    max: rule.max === undefined ? undefined : rule.max + k * unit,
    weight: 1 / unit,
  }));
}

/** Lets one list give way while the others hold: all the others if they can, or else those of the conflict. */
function mendBy(oracle: Oracle, suspects: Suspects, conflict: Conflict, list: number[]): Mend[] {
  const wishes = list.flatMap((rule) => softened(oracle.ward.problem.rules[rule]!));
  const without = (lists: number[][]): Rule[] => suspects.rulesWith(lists.filter((other) => other !== list));
  const enough = oracle.canHold(without(suspects.lists)) === true;
  if (!enough && !oracle.canHold(without(conflict.rules))) return [];
  oracle.optimise([...without(enough ? suspects.lists : conflict.rules), ...wishes], STEPS_PER_CELL);
  const breaches = oracle.breaches().filter(({ rule }) => list.includes(rule!));
  return [{ rules: list, roster: oracle.ward.rosterOf(oracle.grid), breaches, enough }];
}

/** Why the hard rules cannot all hold, and the least by which each rule to blame would have to give way. */
export async function explainConflict(problem: Problem, settings: ConflictSettings): Promise<ConflictResult> {
  const oracle = new Oracle(await highs(), problem, SECONDS);
  const suspects = new Suspects(problem.rules, settings.suspects);
  const own = oracle.cells;
  const conflict = smallestConflict(oracle, suspects);
  if (conflict === "none") return { mends: [], roster: oracle.ward.rosterOf(oracle.grid) };
  if (!conflict) return { mends: [] };
  // Cover gives way first, and rest last. One list of each tier is tried before a second of any.
  const tierOf = ([first]: number[]): number => kindOf(problem.rules[first!]!).tier;
  const placeInTier = (list: number[]): number =>
    conflict.rules.filter((other) => tierOf(other) === tierOf(list)).indexOf(list);
  const mends = conflict.rules
    .toSorted((a, b) => placeInTier(a) - placeInTier(b) || tierOf(b) - tierOf(a))
    .slice(0, MOST_MENDS)
    .flatMap((list) => {
      oracle.cells = own;
      return mendBy(oracle, suspects, conflict, list);
    });
  return { conflict, mends: mends.sort((a, b) => Number(b.enough) - Number(a.enough)) };
}
