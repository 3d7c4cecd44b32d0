import { type Column, type Holdings, isList } from "./columns.ts";
import type { Kind, Row } from "./kind.ts";
import { alternateWeekends } from "./kinds/alternate-weekends.ts";
import { always } from "./kinds/always.ts";
import { apart } from "./kinds/apart.ts";
import { asBefore } from "./kinds/as-before.ts";
import { avoids } from "./kinds/avoids.ts";
import { balance } from "./kinds/balance.ts";
import { census } from "./kinds/census.ts";
import { censusLevel } from "./kinds/census-level.ts";
import { count } from "./kinds/count.ts";
import { cover } from "./kinds/cover.ts";
import { double } from "./kinds/double.ts";
import { fair } from "./kinds/fair.ts";
import { floatPool } from "./kinds/float-pool.ts";
import { follows } from "./kinds/follows.ts";
import { freeWeekends } from "./kinds/free-weekends.ts";
import { fridayNight } from "./kinds/friday-night.ts";
import { grade } from "./kinds/grade.ts";
import { hours } from "./kinds/hours.ts";
import { hoursBalance } from "./kinds/hours-balance.ts";
import { mentor } from "./kinds/mentor.ts";
import { nightHours } from "./kinds/night-hours.ts";
import { noShifts } from "./kinds/no-shifts.ts";
import { only } from "./kinds/only.ts";
import { pattern } from "./kinds/pattern.ts";
import { rest } from "./kinds/rest.ts";
import { rotation } from "./kinds/rotation.ts";
import { run } from "./kinds/run.ts";
import { shiftCost } from "./kinds/shift-cost.ts";
import { skill } from "./kinds/skill.ts";
import { together } from "./kinds/together.ts";
import { wants } from "./kinds/wants.ts";
import { weekCount } from "./kinds/week-count.ts";
import { weekHours } from "./kinds/week-hours.ts";
import { weekends } from "./kinds/weekends.ts";
import { wholeWeekends } from "./kinds/whole-weekends.ts";
import { window } from "./kinds/window.ts";
import { windowCount } from "./kinds/window-count.ts";

/** In the order in which they are offered. */
const KINDS = {
  cover,
  skill,
  grade,
  mentor,
  apart,
  together,
  rest,
  run,
  pattern,
  follows,
  count,
  hours,
  weekCount,
  weekHours,
  windowCount,
  window,
  hoursBalance,
  nightHours,
  fair,
  weekends,
  freeWeekends,
  wholeWeekends,
  alternateWeekends,
  fridayNight,
  wants,
  avoids,
  only,
  always,
  noShifts,
  rotation,
  asBefore,
  double,
  shiftCost,
  census,
  censusLevel,
  floatPool,
  balance,
};

export type SheetRuleKind = keyof typeof KINDS;
type RowOf<K extends SheetRuleKind> = Parameters<(typeof KINDS)[K]["compile"]>[0];
type RulesByKind = { [K in SheetRuleKind]: { kind: K } & RowOf<K> };
export type SheetRuleOf<K extends SheetRuleKind> = RulesByKind[K];
/** One row of the Rules sheet. */
export type SheetRule = RulesByKind[SheetRuleKind];

export const RULE_KINDS = Object.keys(KINDS) as SheetRuleKind[];

/** A kind, seen without the types of its own fields. */
type AnyKind = Omit<Kind<SheetRule>, "columns"> & { columns: Record<string, Column> };

export const kindOf = ({ kind }: { kind: SheetRuleKind }): AnyKind => KINDS[kind] as unknown as AnyKind;

type Defaulted<R> = { [F in keyof R]-?: R[F] extends unknown[] ? F : never }[keyof R] | keyof Row;
/** What it takes to make a rule of this kind. */
export type FieldsFor<K extends SheetRuleKind> = Omit<RowOf<K>, Defaulted<RowOf<K>>> & Partial<RowOf<K>>;

/** A rule with nothing filled in, which `faultIn` refuses until its required fields are. */
export function blankRule(kind: SheetRuleKind): SheetRule {
  const lists = Object.entries(kindOf({ kind }).columns).filter(([, column]) => isList(column));
  return {
    kind,
    ...Object.fromEntries(lists.map(([name]) => [name, []])),
    importance: "must",
    evidence: "",
  } as SheetRule;
}

/** Lists are empty, the importance is Must and the evidence is blank, unless given. */
export const sheetRule = <K extends SheetRuleKind>(kind: K, fields: FieldsFor<K>): SheetRuleOf<K> =>
  ({ ...blankRule(kind), ...fields }) as unknown as SheetRuleOf<K>;

/** One of a rule's own fields, with its column. */
export type Field = { [H in keyof Holdings]: Column<H> & { name: string; value: Holdings[H] } }[keyof Holdings];

export const fieldsOf = (rule: SheetRule): Field[] =>
  Object.entries(kindOf(rule).columns).map(([name, column]) => ({ ...column, name, value: Reflect.get(rule, name) }));

/** The rule with some of its fields, named as `fieldsOf` names them, replaced. */
export const withFields = (rule: SheetRule, values: Record<string, Field["value"]>): SheetRule => ({
  ...rule,
  ...values,
});

/** The people whom a rule names. None means everybody. */
export const whoOf = (rule: SheetRule): string[] => ("who" in rule ? rule.who : []);
