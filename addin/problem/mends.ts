import type { Mend } from "../../shared/api/explain.ts";
import { groupBy, range } from "../../shared/lists.ts";
import { check } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { faultIn } from "../rules/rule-fields.ts";
import type { WardRule } from "../rules/setup.ts";
import { MonthRules } from "./rules.ts";
import type { WardMonth } from "./ward-month.ts";

/** A change to the Rules sheet: `rules` are added, in place of `old` if there is one. */
export interface RuleChange {
  how: "exception" | "widened" | "wish";
  rules: WardRule[];
  old?: WardRule;
}

const MOST_NUDGES = 60;

/** The rule with one of its figures, or both, eased by ever more. */
function widenings(rule: WardRule): WardRule[] {
  const step = rule.kind === "skill" ? 0.05 : 1;
  return range(MOST_NUDGES).flatMap((k) => {
    const min = rule.min === undefined ? undefined : Math.max(0, Math.round((rule.min - (k + 1) * step) * 100) / 100);
    const max = rule.max === undefined ? undefined : rule.max + k + 1;
    return rule.kind === "nightHours"
      ? [{ ...rule, max }]
      : [
          { ...rule, max },
          { ...rule, min },
          { ...rule, min, max },
        ];
  });
}

/** The smallest change to one of her rules that lets the mend's roster through. */
export function changeFor(
  ward: WardMonth,
  rule: WardRule,
  { roster, breaches }: Mend,
  problem: Problem,
  evidence: string,
): RuleChange {
  if (rule.kind === "cover") {
    const rules = [...groupBy(breaches, ({ found = 0 }) => found)].map(([found, days]) => ({
      ...rule,
      on: days.map(({ date }) => date!),
      min: rule.min === undefined ? undefined : Math.min(rule.min, found),
      max: rule.max === undefined ? undefined : Math.max(rule.max, found),
      evidence,
    }));
    return { how: "exception", rules };
  }
  const month = new MonthRules(ward);
  const widened =
    (rule.min ?? rule.max) === undefined
      ? undefined
      : widenings(rule).find(
          (one) =>
            !faultIn(one, ward.setup.shifts) &&
            check({ ...problem, rules: month.of(one) }, roster).breaches.every((breach) => breach.rule === null),
        );
  return {
    how: widened ? "widened" : "wish",
    rules: [{ ...(widened ?? { ...rule, importance: "high" }), evidence }],
    old: rule,
  };
}
