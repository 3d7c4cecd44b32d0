import { isWork, type ShiftRow } from "../ward/marks.ts";
import { COLUMN } from "./columns.ts";
import type { Bounds, Fault } from "./kind.ts";

export function faultInBounds({ min, max }: Bounds): Fault | undefined {
  if (min === undefined && max === undefined) return { column: COLUMN.atLeast, say: (t) => t.needsNumber };
  return (min ?? 0) > (max ?? Infinity) ? { column: COLUMN.atLeast, say: (t) => t.minAboveMax } : undefined;
}

export const faultInPercent = ({ percent }: { percent: number }): Fault | undefined =>
  percent > 100 ? { column: COLUMN.atLeast, say: (t) => t.needsPercent } : undefined;

function lacking(shifts: readonly ShiftRow[], isKnown: (shift: ShiftRow) => unknown): Fault | undefined {
  const marks = shifts.filter((shift) => isWork(shift.role) && !shift.typedOnly && !isKnown(shift)).map(({ id }) => id);
  return marks.length > 0 ? { column: COLUMN.kind, say: (t) => t.needsTimes(marks) } : undefined;
}

export const lackOfTimes = (shifts: readonly ShiftRow[]): Fault | undefined =>
  lacking(shifts, ({ start, end, hours }) => start && (end || hours));

export const lackOfLengths = (shifts: readonly ShiftRow[]): Fault | undefined =>
  lacking(shifts, ({ start, end, hours }) => hours !== undefined || (start && end));

export const faultInHours = (rule: Bounds, shifts: readonly ShiftRow[]): Fault | undefined =>
  faultInBounds(rule) ?? lackOfLengths(shifts);
