import type { Hire } from "../../shared/ward/floats.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import type { WardRule, WardRuleKind } from "../rules/setup.ts";
import { shiftsMeant } from "../ward/marks.ts";
import type { WardMonth } from "./ward-month.ts";

const rowsOf = ({ setup }: WardMonth, kind: WardRuleKind): WardRule[] =>
  setup.rules.filter((rule) => rule.kind === kind && rule.importance !== "off");

/** The rows of the Rules sheet that are facts about the ward, and that no roster can break. */
export function factsOf(ward: WardMonth): Pick<Problem, "census" | "censusLevel" | "floats"> {
  const shiftsOf = ({ shifts }: WardRule): string[] | undefined =>
    shifts[0] && shiftsMeant(shifts[0], ward.setup.shifts);
  const level = rowsOf(ward, "censusLevel").at(-1)?.min;
  return {
    census: rowsOf(ward, "census").map((rule) => ({
      shifts: shiftsOf(rule)!,
      low: rule.min!,
      likely: rule.days!,
      high: rule.max!,
    })),
    censusLevel: level === undefined ? undefined : level / 100,
    floats: rowsOf(ward, "floatPool").map((rule) => ({
      cost: rule.min!,
      size: Math.floor(rule.max ?? 1),
      // Whoever takes a night takes its morning too.
      shifts: shiftsOf(rule)?.flatMap((id) => [
        id,
        ...ward.setup.shifts.filter(({ continues }) => continues === id).map((second) => second.id),
      ]),
      on: rule.on.length > 0 ? rule.on : undefined,
      groups: rule.who.length > 0 ? rule.who : undefined,
    })),
  };
}

/** Miller's λ. */
export function lambdaOf(ward: WardMonth): number | undefined {
  const percent = rowsOf(ward, "balance").at(-1)?.min;
  return percent === undefined ? undefined : Math.min(0.99, Math.max(0.01, percent / 100));
}

/** The float nurses that covers have booked for this month. */
export const hiresOf = ({ record, dates }: WardMonth): Hire[] =>
  record.steps.flatMap(({ start, hire }) => (hire && start === dates[0] ? [hire] : []));
