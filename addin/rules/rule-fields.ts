import type { Texts } from "../texts/index.ts";
import type { ShiftRow } from "../ward/marks.ts";
import { isWork } from "../ward/marks.ts";
import type { WardRule, WardRuleKind } from "./setup.ts";

type Need = "bound" | "min" | "max" | "days" | "shifts" | "with" | "times" | "lengths" | "who" | "percent" | "likely";

/** What each kind of rule cannot do without. */
const NEEDS: Record<WardRuleKind, Need[]> = {
  cover: ["bound"],
  skill: ["min"],
  mentor: ["with"],
  count: ["bound"],
  hours: ["bound", "lengths"],
  weekends: ["bound"],
  freeWeekends: ["min"],
  run: ["bound"],
  pattern: ["shifts"],
  wants: ["shifts"],
  avoids: ["shifts"],
  rest: ["min", "times"],
  window: ["max", "days", "lengths"],
  nightHours: ["max", "times"],
  fair: [],
  apart: ["who"],
  follows: ["shifts"],
  weekHours: ["bound", "lengths"],
  grade: ["shifts", "min", "who"],
  double: ["shifts"],
  shiftCost: ["min"],
  census: ["shifts", "min", "max", "days", "likely"],
  censusLevel: ["percent"],
  floatPool: ["min"],
  balance: ["percent"],
};

/** These use the two figures for something else than a range. */
const NO_RANGE: WardRuleKind[] = ["nightHours", "grade", "floatPool"];

export interface Fault {
  /** On the Rules sheet. */
  column: number;
  say(texts: Texts["errors"]): string;
}

/** What keeps a rule from being used, if anything does. */
export function faultIn(rule: WardRule, shifts: readonly ShiftRow[]): Fault | undefined {
  const { kind, min, max, days } = rule;
  const filled = shifts.filter(({ role, typedOnly }) => isWork(role) && !typedOnly);
  const untimed = filled.filter(({ start, end, hours }) => !start || !(end || hours)).map(({ id }) => id);
  const unmeasured = filled
    .filter(({ start, end, hours }) => hours === undefined && !(start && end))
    .map(({ id }) => id);
  const faults: Record<Need, Fault | false> = {
    bound: min === undefined && max === undefined && { column: 4, say: (t) => t.needsNumber },
    min: min === undefined && { column: 4, say: (t) => t.needsNumber },
    max: max === undefined && { column: 5, say: (t) => t.needsNumber },
    days: !days && { column: 6, say: (t) => t.needsNumber },
    shifts: (rule.shifts.length === 0 || rule.shifts.some((step) => step.length === 0)) && {
      column: 2,
      say: (t) => t.needsShifts,
    },
    with: rule.with.length === 0 && { column: 7, say: (t) => t.needsMentors },
    who: rule.who.length === 0 && { column: 1, say: (t) => t.needsPeople },
    percent: (min ?? Infinity) > 100 && { column: 4, say: (t) => t.needsPercent },
    likely: !(min! <= days! && days! <= max!) && { column: 6, say: (t) => t.needsLikely },
    times: untimed.length > 0 && { column: 0, say: (t) => t.needsTimes(untimed) },
    lengths: unmeasured.length > 0 && { column: 0, say: (t) => t.needsTimes(unmeasured) },
  };
  if (!NO_RANGE.includes(kind) && (min ?? 0) > (max ?? Infinity)) return { column: 4, say: (t) => t.minAboveMax };
  if (kind !== "census" && days !== undefined && (!Number.isInteger(days) || days < 1 || days > 366))
    return { column: 6, say: (t) => t.needsWholeDays };
  if (kind === "run" && ![min ?? 0, max ?? 0].every(Number.isInteger))
    return { column: 4, say: (t) => t.needsWholeDays };
  if (kind === "rest" && (min ?? 0) > 168) return { column: 4, say: (t) => t.restTooLong };
  return NEEDS[kind].map((need) => faults[need]).find((fault) => fault !== false);
}
