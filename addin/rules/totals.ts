import { countOf, mean, runsOf, sum } from "../../shared/lists.ts";
import type { Rule } from "../../shared/rules/index.ts";
import { NONE } from "../ward/marks.ts";
import { LONG_LEAVE, stretchesElsewhere } from "../ward/month.ts";
import { type Bounds, type Measure, type Picks, type Row, weightOf } from "./kind.ts";
import type { Scope } from "./scope.ts";

export interface Total extends Picks, Bounds {
  /** The length of period that the bounds are meant for. By default, the month. */
  days?: number | undefined;
}

/** How a row's days away bear on what is due from her. */
export interface Attendance {
  /** By day: she is not on the staff, or is on long leave. */
  gone: boolean[];
  /** Five days of leave take a week's work, so this many days off go with her long leave. */
  daysOffGone: number;
  /** The days of her shorter leave. */
  leave: number[];
}

export function attendanceOf(row: readonly (string | undefined)[], scope: Scope): Attendance {
  const attendance: Attendance = { gone: row.map((shift) => shift === NONE), daysOffGone: 0, leave: [] };
  for (const { start, length } of runsOf(row, (shift) => shift !== NONE && scope.isAway(shift))) {
    if (length < LONG_LEAVE) for (let day = start; day < start + length; day++) attendance.leave.push(day);
    else attendance.gone.fill(true, start, start + length);
    if (length % 7 >= LONG_LEAVE) attendance.daysOffGone += 7 - (length % 7);
  }
  for (const { start, length } of stretchesElsewhere(row, scope.month.shifts))
    attendance.gone.fill(true, start, start + length);
  return attendance;
}

/** A soft rule about hours costs its weight for each hour that it is missed by. */
export function inMinutes(rule: Row): { unit: "minutes"; weight?: number } {
  const weight = weightOf(rule);
  return { unit: "minutes", ...(weight && { weight: weight / 60 }) };
}

/** A total meant for so many days is scaled to the month, and shrinks for whoever is away. */
export function totalRules(
  rule: Total & Row,
  unit: "shifts" | "hours",
  scope: Scope,
  people: readonly number[],
): Rule[] {
  const { marks, month } = scope;
  const shifts = marks.meant(rule.shifts);
  const common = { kind: "count" as const, shifts, ...(unit === "hours" && inMinutes(rule)) };
  if (rule.max === 0) return [{ ...common, ...scope.on(rule.on), shifts: marks.offWithout(shifts), max: 0 }];
  const [sizes, largest] = [marks.sizes(shifts, unit), marks.largest(shifts, unit)];
  const isWholeLoad = marks.filledIn(["work"]).every((id) => sizes.get(id));
  const dates = new Set(scope.dates(rule.on));
  const picked = month.dates.map((date) => dates.has(date));
  const perDay = month.dates.length / (rule.days ?? month.dates.length) / (dates.size || 1);
  const grain = unit === "hours" ? 60 : 1;

  const boundsFor = (person: number): Bounds & { on?: string[] } => {
    const row = scope.credited(person);
    const { gone, daysOffGone, leave } = attendanceOf(row, scope);
    const there = month.dates.filter((_, day) => picked[day] && !gone[day]);
    const onLeave = leave.filter((day) => picked[day]).map((day) => sizes.get(row[day] ?? "") ?? 0);
    const missed = countOf(onLeave, (size) => size === 0);
    // Leave takes the place of a shift. Of one kind of shift among several, it takes only that kind's share.
    const dueDays = there.length - (rule.on.length > 0 ? 0 : daysOffGone) - (isWholeLoad ? 0 : missed);
    const least = (rule.min ?? 0) * perDay * dueDays - (isWholeLoad ? missed * largest : 0);
    const most = (rule.max ?? 0) * perDay * there.length + (shifts.includes("off") ? sum(onLeave) : 0);
    // A range keeps its width. An exact figure that scales to a fraction may go either way.
    const isLoose = rule.min === rule.max || rule.importance !== "must" || gone.includes(true) || missed > 0;
    return {
      ...((rule.on.length > 0 || gone.includes(true)) && { on: there }),
      ...(rule.min !== undefined && { min: (isLoose ? Math.floor : Math.round)(Math.max(0, least * grain) + 1e-9) }),
      ...(rule.max !== undefined && { max: (isLoose ? Math.ceil : Math.round)(Math.max(0, most * grain - 1e-9)) }),
    };
  };
  return scope.alike(people, boundsFor).map((bounds) => ({ ...common, ...bounds }));
}

/** A load as shifts a day, so that one in hours or for a week can be set beside one for the month. */
export function measureOfLoad(
  { shifts, on = [], min, max, days }: Omit<Total, "who" | "on"> & { on?: string[] },
  unit: "shifts" | "hours",
  period: string,
  { marks, month }: Scope,
): Measure {
  const meant = marks.meant(shifts);
  const sizes = marks.sizes(meant, unit);
  const usualShift = mean(marks.filledIn(meant).map((id) => sizes.get(id) ?? 0)) || 1;
  const perDay = (figure: number | undefined): number | undefined =>
    figure && figure / usualShift / (days ?? month.dates.length);
  return { subject: `load ${marks.keyOf(shifts)} ${on.toSorted()}`, period, min: perDay(min), max: perDay(max) };
}
