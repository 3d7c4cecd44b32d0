import { groupBy, sum } from "../../shared/lists.ts";
import type { Rule } from "../../shared/rules/index.ts";
import type { WardRule } from "../rules/setup.ts";

/** A row of the Rules sheet, with its people and days spelt out. */
export interface Grade {
  rule: WardRule;
  own: string[];
  /** Its own people and those who may stand in. */
  pool: string[];
  dates: string[];
}

/**
 * Khalili's grades. Nobody fills two places, so a grade's pool must hold its own need and those of every grade that draws on
 * that pool alone. Each place that a stand-in takes is a cost, and part of Z1.
 */
export function gradeRules(
  { rule, own, pool, dates }: Grade,
  all: readonly Grade[],
  shifts: string[],
  weight: number | undefined,
): Rule[] {
  const within = all.filter(
    (other) => String(other.rule.shifts) === String(rule.shifts) && other.pool.every((name) => pool.includes(name)),
  );
  const needOn = (date: string): number =>
    sum(within.map((other) => (other.dates.includes(date) ? other.rule.min! : 0)));
  const covers = [...groupBy(dates, needOn)].map(
    ([min, on]): Rule => ({ kind: "cover", who: pool, shifts, on, min, weight }),
  );
  return rule.max && pool.length > own.length
    ? [...covers, { kind: "cover", label: "Z1", who: own, shifts, on: dates, min: rule.min, weight: rule.max }]
    : covers;
}
