import type { Mend } from "../../shared/api/explain.ts";
import { range } from "../../shared/lists.ts";
import { check } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { faultIn } from "../rules/fault-in.ts";
import { fieldsOf, kindOf, type SheetRule, withFields } from "../rules/index.ts";
import { MonthRules } from "../rules/month-rules.ts";
import { ruleMonthOf } from "./rule-month.ts";
import type { WardMonth } from "./ward-month.ts";

/** A change to the Rules sheet: `rules` are added, in place of `old` if there is one. */
export interface RuleChange {
  how: "exception" | "widened" | "wish";
  rules: SheetRule[];
  old?: SheetRule;
}

const MOST_NUDGES = 60;

/** The rule with one of its figures, or all, eased by ever more. */
function widenings(rule: SheetRule): SheetRule[] {
  return range(MOST_NUDGES).flatMap((k) => {
    const eased = fieldsOf(rule)
      .flatMap(({ name, value, easedBy }) =>
        easedBy && typeof value === "number"
          ? [{ [name]: Math.max(0, Math.round((value + (k + 1) * easedBy) * 100) / 100) }]
          : [],
      )
      .reverse();
    return (eased.length > 1 ? [...eased, Object.assign({}, ...eased)] : eased).map((values) =>
      withFields(rule, values),
    );
  });
}

/** The smallest change to one of her rules that lets the mend's roster through. */
export function changeFor(
  ward: WardMonth,
  rule: SheetRule,
  { roster, breaches }: Mend,
  problem: Problem,
  evidence: string,
): RuleChange {
  const exceptions = kindOf(rule).exceptions?.({ ...rule, evidence }, breaches);
  if (exceptions) return { how: "exception", rules: exceptions };
  const month = ruleMonthOf(ward);
  const isKept = (eased: SheetRule): boolean => {
    const rules = new MonthRules({ ...month, rules: month.rules.map((one) => (one === rule ? eased : one)) }).of(eased);
    return check({ ...problem, rules }, roster).breaches.every((breach) => breach.rule === null);
  };
  const widened = widenings(rule).find((one) => !faultIn(one, ward.setup.shifts) && isKept(one));
  return {
    how: widened ? "widened" : "wish",
    rules: [{ ...(widened ?? { ...rule, importance: "high" }), evidence }],
    old: rule,
  };
}
