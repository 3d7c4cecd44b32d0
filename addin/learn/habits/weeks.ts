/** Shifts and hours in each calendar week, or in any seven days. */
import { range, shareOf } from "../../../shared/lists.ts";
import { WEEKDAYS } from "../../../shared/ward/calendar.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import type { Sample } from "../../ward/sample.ts";
import { counted, PRIOR, type Verdict, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";
import type { Contract, Loads } from "./contracts.ts";

/** Weeks start on a Monday, or else on a Sunday. */
const STARTS = [1, 0];
/** A limit is one that she leans on: this share of the weeks reach it. */
const LEANED_ON = 0.4;
/** A calendar week is what she counts if this share of the other stretches of seven days pass its limit. */
const PASSED_BETWEEN = 0.06;

type Windows = (month: Sample) => number[][];

interface Limit extends Verdict {
  min?: number | undefined;
  max: number;
}

const anySevenDays: Windows = ({ days }) =>
  range(Math.max(0, days.length - 6)).map((first) => range(7).map((day) => first + day));

/** Each person's total in each window for which she was there throughout. */
function totalsIn(
  past: Past,
  month: Sample,
  people: readonly number[],
  windows: Windows,
  sizes: ArrayLike<number>,
): number[] {
  const all = windows(month);
  const totals: number[] = [];
  for (const person of people) {
    const row = month.row(person);
    for (const days of all) {
      let total = 0;
      for (const day of days) total += past.there[row[day]!] ? sizes[row[day]!]! : Number.NaN;
      if (!Number.isNaN(total)) totals.push(total);
    }
  }
  return totals;
}

function limitOf(
  past: Past,
  people: readonly number[],
  windows: Windows,
  sizes: ArrayLike<number>,
  prior: number,
): Limit | undefined {
  const totals = totalsIn(past, past.latest, people, windows, sizes).sort((a, b) => a - b);
  const max = totals[Math.floor(0.95 * (totals.length - 1))];
  if (!max || shareOf(totals, (total) => total >= 0.9 * max) < LEANED_ON) return undefined;
  const min = shareOf(totals, (total) => total === max) >= 0.85 ? max : undefined;
  const count = (month: Sample): ReturnType<typeof counted> =>
    counted(totalsIn(past, month, people, windows, sizes), (total) => total > max || total < (min ?? 0));
  const verdict = weigh({ prior, luck: ["days"], ceiling: "high", unit: "weeks", count }, past);
  return verdict?.importance === "high" ? { ...verdict, min, max } : undefined;
}

function weekRules(past: Past, { who, people }: Contract, sizes: ArrayLike<number>, inHours: boolean): SheetRule[] {
  const common = { who, shifts: ["work"] };
  const sliding = totalsIn(past, past.latest, people, anySevenDays, sizes);
  for (const start of STARTS) {
    const limit = limitOf(past, people, (month) => month.weeks(start), sizes, PRIOR.rare);
    if (limit && shareOf(sliding, (total) => total > limit.max) >= PASSED_BETWEEN) {
      const fields = { ...common, ...limit, weekStart: WEEKDAYS[start] };
      return [inHours ? sheetRule("weekHours", fields) : sheetRule("weekCount", fields)];
    }
  }
  // Windows overlap, so one lucky row counts several times.
  const limit = limitOf(past, people, anySevenDays, sizes, 2 * PRIOR.remote);
  if (!limit || (!inHours && limit.max >= 6)) return [];
  const fields = { ...common, ...limit, min: undefined, days: 7 };
  return [inHours ? sheetRule("window", fields) : sheetRule("windowCount", fields)];
}

export function weekHabits(past: Past, { hours }: Loads, contracts: readonly Contract[]): SheetRule[] {
  const lengthsDiffer = new Set(hours?.filter(Boolean)).size > 1;
  return contracts.flatMap((contract) => {
    const inDays = weekRules(past, contract, past.onWard, false);
    return inDays.length === 0 && hours && lengthsDiffer ? weekRules(past, contract, hours, true) : inDays;
  });
}
