import type { Rule, RuleOf } from "../../shared/rules/index.ts";
import type { RuleMonth } from "./rule-month.ts";
import type { Scope } from "./scope.ts";

const PER_REFUSAL = 0.5;

/** One person's request weighs more for each of hers that was refused lately. */
export const requestWeight = (weight: number, name: string, { refusals }: RuleMonth): number =>
  weight * (1 + PER_REFUSAL * (refusals?.(name) ?? 0));

/** A Must holds for all alike; a wish is each person's own. */
export const requestRules = (
  request: RuleOf<"request">,
  weight: number | undefined,
  scope: Scope,
  people: readonly number[],
): Rule[] =>
  weight === undefined
    ? [request]
    : scope
        .names(people)
        .map((name) => ({ ...request, who: [name], weight: requestWeight(weight, name, scope.month) }));
