import type { ShiftRow } from "../ward/marks.ts";
import { COLUMN } from "./columns.ts";
import { type Field, fieldsOf, kindOf, type SheetRule } from "./index.ts";
import type { Fault } from "./kind.ts";

function faultInField({ holds, at: column, required, isDays, value }: Field): Fault | undefined {
  if (isDays && typeof value === "number" && (!Number.isInteger(value) || value < 1 || value > 366))
    return { column, say: (t) => t.needsWholeDays };
  const isEmpty = Array.isArray(value)
    ? value.length === 0 || value.some((step) => step.length === 0)
    : value === undefined;
  if (!required || !isEmpty) return undefined;
  if (holds === "people") return { column, say: (t) => (column === COLUMN.with ? t.needsMentors : t.needsPeople) };
  return { column, say: (t) => (holds === "number" ? t.needsNumber : t.needsShifts) };
}

/** What keeps a rule from being used, if anything does. */
export const faultIn = (rule: SheetRule, shifts: readonly ShiftRow[]): Fault | undefined =>
  fieldsOf(rule).map(faultInField).find(Boolean) ?? kindOf(rule).faultIn?.(rule, shifts);
