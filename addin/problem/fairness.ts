import { countOf, mean, sum } from "../../shared/lists.ts";
import type { RuleOf } from "../../shared/rules/index.ts";
import { namesOfDay } from "../../shared/ward/calendar.ts";
import type { WardRule } from "../rules/setup.ts";
import { isWork, shiftFinder } from "../ward/marks.ts";
import { rowOf, shiftsOfRow } from "../ward/month.ts";
import { keyOf } from "../ward/spelling.ts";
import type { WardMonth } from "./ward-month.ts";

const MONTHS_BACK = 3;
/** The most that one month makes up, either way. More would only make this month the unfair one. */
const MOST_CARRIED = 1.5;

export interface FairScope {
  /** People's names, and shift ids. */
  who: readonly string[];
  shifts: readonly string[];
  /** How many days of this month the rule picks. */
  days: number;
}

const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** With no past month, the cover rules say how many of these shifts a day has. */
function coverPerDay({ setup }: WardMonth, shifts: readonly string[]): number {
  const wardWide = setup.rules.filter(({ kind, who }) => kind === "cover" && who.length === 0);
  return sum(
    shifts.map((id) =>
      mean(wardWide.flatMap((rule) => (rule.min !== undefined && rule.shifts[0]?.includes(id) ? [rule.min] : []))),
    ),
  );
}

/** Each person's share, in proportion to how much she works, less what she had too much of in past months. */
export function fairShares(
  ward: WardMonth,
  { on, days: back = 30 * MONTHS_BACK }: WardRule,
  { who, shifts, days }: FairScope,
): Pick<RuleOf<"fair">, "share" | "carried"> {
  const find = shiftFinder(ward.setup.shifts);
  const working = new Set(ward.setup.shifts.filter(({ role }) => isWork(role)).map(({ id }) => id));
  const excess = new Map<string, number>();
  const weight = new Map<string, number>();
  let perDay: number | undefined;
  for (const month of ward.past.slice(0, Math.round(back / 30))) {
    const picked = month.dates.map(
      (date) => on.length === 0 || namesOfDay(date, ward.holidays).some((name) => on.includes(name)),
    );
    const rows = who.flatMap((name) => {
      const row = shiftsOfRow(rowOf(month, name)?.marks ?? [], find);
      const load = countOf(row, (id) => working.has(id));
      return load > 0 ? [{ name, load, had: countOf(row, (id, day) => picked[day] && shifts.includes(id)) }] : [];
    });
    const [usualLoad, usual] = [mean(rows.map(({ load }) => load)), mean(rows.map(({ had }) => had))];
    if (picked.includes(true) && rows.length > 0) perDay ??= usual / countOf(picked, Boolean);
    for (const { name, load, had } of rows) {
      if (!weight.has(name)) weight.set(name, load / usualLoad);
      excess.set(name, (excess.get(name) ?? 0) + had - (usual * load) / usualLoad);
    }
  }
  const share = hundredths((perDay ?? coverPerDay(ward, shifts) / (who.length || 1)) * days);
  const carriedBy = (name: string): number =>
    Math.max(-MOST_CARRIED, Math.min(MOST_CARRIED, excess.get(name) ?? 0)) + share * (1 - (weight.get(name) ?? 1));
  return {
    share,
    carried: who.map((nurse) => ({ nurse, amount: hundredths(carriedBy(nurse)) })).filter(({ amount }) => amount !== 0),
  };
}

/** How many of her requests were refused in recent months, by the last fill of each. */
export function refusalsOf({ record, dates }: WardMonth): (name: string) => number {
  const fills = [...(record.refusedElsewhere ?? []), ...record.steps.filter(({ kind }) => kind === "fill")].filter(
    ({ start }) => start < dates[0]!,
  );
  const byMonth = new Map(fills.map(({ start, refused = [] }) => [start, refused]));
  const recent = [...byMonth]
    .sort(([a], [b]) => b.localeCompare(a))
    .slice(0, MONTHS_BACK)
    .flatMap(([, refused]) => refused.map(keyOf));
  return (name) => countOf(recent, (key) => key === keyOf(name));
}
