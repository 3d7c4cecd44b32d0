import * as z from "zod";
import { count, countSchema } from "./count.ts";
import { cover, coverSchema } from "./cover.ts";
import { employed, employedSchema } from "./employed.ts";
import { fair, fairSchema } from "./fair.ts";
import type { Renaming, RuleKind } from "./kind.ts";
import { mentor, mentorSchema } from "./mentor.ts";
import { nightHours, nightHoursSchema } from "./night-hours.ts";
import { pattern, patternSchema } from "./pattern.ts";
import { period, periodSchema } from "./period.ts";
import { request, requestSchema } from "./request.ts";
import { rest, restSchema } from "./rest.ts";
import { routine, routineSchema } from "./routine.ts";
import { run, runSchema } from "./run.ts";
import { skill, skillSchema } from "./skill.ts";
import { together, togetherSchema } from "./together.ts";
import { weekends, weekendsSchema } from "./weekends.ts";
import { window, windowSchema } from "./window.ts";

export const ruleSchema = z.discriminatedUnion("kind", [
  coverSchema,
  skillSchema,
  mentorSchema,
  countSchema,
  weekendsSchema,
  runSchema,
  patternSchema,
  requestSchema,
  restSchema,
  windowSchema,
  nightHoursSchema,
  employedSchema,
  fairSchema,
  periodSchema,
  routineSchema,
  togetherSchema,
]);
export type Rule = z.infer<typeof ruleSchema>;
export type RuleOf<K extends Rule["kind"]> = Extract<Rule, { kind: K }>;

const KINDS: { [K in Rule["kind"]]: RuleKind<RuleOf<K>> } = {
  cover,
  skill,
  mentor,
  count,
  weekends,
  run,
  pattern,
  request,
  rest,
  window,
  nightHours,
  employed,
  fair,
  period,
  routine,
  together,
};

export const kindOf = (rule: Rule): RuleKind<Rule> => KINDS[rule.kind] as RuleKind<Rule>;

/** The rule with every list of nurses, and every list of shifts, passed through `renaming`. */
export function renamed<R extends Rule>(rule: R, renaming: Renaming): R {
  return {
    ...rule,
    ...(rule.who && { who: renaming.who(rule.who) }),
    ...("shifts" in rule && rule.shifts && { shifts: renaming.shifts(rule.shifts) }),
    ...kindOf(rule).rename?.(rule, renaming),
  };
}
