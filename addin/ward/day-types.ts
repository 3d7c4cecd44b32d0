import { WEEKDAYS } from "../../shared/ward/calendar.ts";
import { HOLIDAY } from "./sample.ts";

export const WORKDAYS = [1, 2, 3, 4, 5];
export const REST_DAYS = [6, 0, HOLIDAY];

/** How a rule names these types of day. */
export function namesOfTypes(types: readonly number[]): string[] {
  const has = (all: readonly number[]): boolean => all.every((type) => types.includes(type));
  const named = (all: readonly number[], name: string): string[] =>
    has(all) ? [name] : all.filter((type) => types.includes(type)).map((type) => WEEKDAYS[type] ?? "holiday");
  return has([...WORKDAYS, ...REST_DAYS]) ? [] : [...named(WORKDAYS, "workday"), ...named(REST_DAYS, "restday")];
}
