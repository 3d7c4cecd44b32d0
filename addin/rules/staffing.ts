import { isDate, isWeekend } from "../../shared/ward/calendar.ts";
import { type Bounds, mayOverrule, type Picks, type Row } from "./kind.ts";
import type { Scope } from "./scope.ts";

type Staffing = Picks & Bounds & Row;

/** How narrowly a name picks a day. A rule that names no days has 0. */
const narrownessOf = (name: string): number =>
  isDate(name) ? 4 : name === "holiday" ? 3 : name === "workday" || name === "restday" ? 1 : 2;

/** By day: how narrowly the rule picks it, or −1. A public holiday is not staffed like the weekday that it falls on. */
function narrownessByDay({ on }: Picks, { namesOfDays }: Scope): number[] {
  return namesOfDays.map((names) => {
    const answersTo = names.includes("holiday") && !isWeekend(names[0]!) ? names.toSpliced(1, 1) : names;
    return on.length === 0 ? 0 : Math.max(-1, ...answersTo.filter((name) => on.includes(name)).map(narrownessOf));
  });
}

/** A ceiling alone does not take a floor away, nor a wish a Must, unless the two cannot both hold. */
function canReplace(narrow: Staffing, general: Staffing): boolean {
  if ((narrow.max ?? Infinity) < (general.min ?? 0) || (narrow.min ?? 0) > (general.max ?? Infinity))
    return mayOverrule(narrow, general);
  return narrow.importance === general.importance && (narrow.min !== undefined || general.min === undefined);
}

/** The dates on which a staffing rule holds: those that it picks, and no narrower one for the same people and shifts does. */
export function staffedDates(rule: Staffing, all: readonly Staffing[], scope: Scope): string[] {
  const subjectOf = ({ who, shifts }: Staffing): string => `${scope.members(who)} ${scope.marks.keyOf(shifts)}`;
  const [subject, own] = [subjectOf(rule), narrownessByDay(rule, scope)];
  const rivals = all
    .filter((other) => other !== rule && other.on.length > 0 && canReplace(other, rule) && subjectOf(other) === subject)
    .map((other) => ({
      narrowness: narrownessByDay(other, scope),
      isLater: all.includes(rule) && all.indexOf(other) > all.indexOf(rule),
      isPart: other.on.length < rule.on.length && other.on.every((name) => rule.on.includes(name)),
    }));
  return scope.month.dates.filter((date, day) => {
    const mine = own[day] ?? -1;
    const isReplaced = rivals.some(({ narrowness, isLater, isPart }) => {
      const theirs = narrowness[day] ?? -1;
      return theirs > mine || (theirs === mine && (rule.on.includes(date) ? isLater : isPart));
    });
    return mine >= 0 && !isReplaced;
  });
}

/** The same, as a solver rule's `on`. */
export function staffedOn(rule: Staffing, all: readonly Staffing[], scope: Scope): { on?: string[] } {
  const on = staffedDates(rule, all, scope);
  return rule.on.length > 0 || on.length < scope.month.dates.length ? { on } : {};
}
