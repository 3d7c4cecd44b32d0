import { countOf, groupBy, mean, sum } from "../../../shared/lists.ts";
import { namesOfDay } from "../../../shared/ward/calendar.ts";
import { IN_DAYS, ON, SHIFTS, WHO } from "../columns.ts";
import { type Kind, type Picks, WEIGHTS, weightOf } from "../kind.ts";
import type { Scope } from "../scope.ts";

export interface Fair extends Picks {
  /** How far to look back; three months by default. */
  days?: number | undefined;
}

const DAYS_BACK = 90;
/** The most that one month makes up, either way. More would only make this month the unfair one. */
const MOST_CARRIED = 1.5;

const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** With no past month, the cover rules say how many of these shifts a day has. */
function coverPerDay(selector: readonly string[], scope: Scope): number {
  const { marks } = scope;
  const ids = marks.idsIn(selector);
  const needs = scope
    .rulesOf("cover")
    .filter(
      ({ who, shifts, min }) =>
        who.length === 0 && min !== undefined && marks.filledIn(marks.meant(shifts)).every((id) => ids.includes(id)),
    );
  const bySubject = groupBy(needs, ({ shifts }) => marks.keyOf(shifts));
  return sum([...bySubject.values()].map((rules) => mean(rules.map(({ min = 0 }) => min))));
}

interface PastShares {
  /** By person: how many more than her share she had, and how much she works against the others. */
  excess: Map<number, number>;
  load: Map<number, number>;
  /** What one person had on one of the rule's days. */
  perDay?: number;
}

function pastShares(
  { on, days = DAYS_BACK }: Fair,
  selector: readonly string[],
  scope: Scope,
  people: readonly number[],
): PastShares {
  const [shifts, working] = [new Set(scope.marks.idsIn(selector)), new Set(scope.marks.idsIn(["work"]))];
  const shares: PastShares = { excess: new Map(), load: new Map() };
  for (const month of scope.month.past.slice(0, Math.round(days / 30))) {
    const picked = month.dates.map(
      (date) => on.length === 0 || namesOfDay(date, scope.month.holidays).some((name) => on.includes(name)),
    );
    const rows = people.flatMap((person) => {
      const row = scope.pastRow(month, person);
      const load = countOf(row, (id) => working.has(id));
      return load > 0 ? [{ person, load, had: countOf(row, (id, day) => picked[day] && shifts.has(id)) }] : [];
    });
    const [usualLoad, usual] = [mean(rows.map(({ load }) => load)), mean(rows.map(({ had }) => had))];
    if (picked.includes(true) && rows.length > 0) shares.perDay ??= usual / countOf(picked, Boolean);
    for (const { person, load, had } of rows) {
      if (!shares.load.has(person)) shares.load.set(person, load / usualLoad);
      shares.excess.set(person, (shares.excess.get(person) ?? 0) + had - (usual * load) / usualLoad);
    }
  }
  return shares;
}

/** Each person has her share, in proportion to how much she works, less what she had too much of in past months. */
export const fair: Kind<Fair> = {
  heading: "loads",
  sharesOut: true,
  columns: { who: WHO, shifts: SHIFTS, on: ON, days: IN_DAYS },

  compile(rule, scope, people) {
    const shifts = scope.marks.offWithout(scope.marks.meant(rule.shifts));
    const {
      excess,
      load,
      perDay = coverPerDay(shifts, scope) / (people.length || 1),
    } = pastShares(rule, shifts, scope, people);
    const share = hundredths(perDay * scope.dates(rule.on).length);
    const carriedBy = (person: number): number =>
      Math.max(-MOST_CARRIED, Math.min(MOST_CARRIED, excess.get(person) ?? 0)) + share * (1 - (load.get(person) ?? 1));
    const carried = people
      .flatMap((person) => scope.names([person]).map((nurse) => ({ nurse, amount: hundredths(carriedBy(person)) })))
      .filter(({ amount }) => amount !== 0);
    // An even share cannot be demanded exactly, so "must" is taken as a strong wish.
    return [{ kind: "fair", weight: weightOf(rule) ?? WEIGHTS.high, ...scope.on(rule.on), shifts, share, carried }];
  },
};
