/** A person's fixed days of the week, on and off. */
import { sum } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import { namesOfTypes, WORKDAYS } from "../../ward/day-types.ts";
import { HOLIDAY, type Mask } from "../../ward/sample.ts";
import { alike, type Cast } from "../cast.ts";
import { type Habit, PRIOR, type Verdict, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

const WEEKEND = [6, 0];
/** A weekday is a candidate if no more than this share of them went the other way. */
const MOSTLY = 0.15;
/** Each further weekday is one more thing that luck was free to pick. */
const PER_WEEKDAY = -0.8;

type Fixed = Verdict & { person: number; types: number[] };

function fixedDays(
  past: Past,
  person: number,
  unlike: Mask,
  candidates: readonly number[],
  isWhole: boolean,
): Fixed | undefined {
  const habitOf = (types: readonly number[], prior: number): Habit => ({
    prior,
    // Days in a row tend to be worked, or had off, together.
    independence: 0.75,
    luck: ["people", "days"],
    unit: "days",
    count: (month) => ({ trials: month.times(person, past.there, types), broken: month.times(person, unlike, types) }),
  });
  const weekend = WEEKEND.every((day) => candidates.includes(day)) && unlike !== past.off ? WEEKEND : [];
  const singly = candidates.filter((day) => !weekend.includes(day));
  const isWorkweek = String(singly) === String(WORKDAYS);
  const prior = isWhole || isWorkweek ? PRIOR.common : PRIOR.uncommon + PER_WEEKDAY * singly.length;
  const tried = (types: readonly number[], odds: number): Fixed | undefined => {
    const verdict = types.length > 0 ? weigh(habitOf(types, odds), past) : undefined;
    return verdict && verdict.importance !== "medium" ? { ...verdict, person, types: [...types] } : undefined;
  };
  const [free, others] = [tried(weekend, PRIOR.common), tried(singly, prior)];
  return free && !others && !isWhole
    ? free
    : (singly.length > 0 && tried(candidates, free ? PRIOR.common : prior)) || free || others;
}

export function weekdayHabits(past: Past, cast: Cast): SheetRule[] {
  const week = [...WORKDAYS, ...WEEKEND];
  const isOpen = (day: number): boolean =>
    sum(past.everybody.map((person) => past.latest.times(person, past.onWard, [day]))) > 0;
  const open = week.filter(isOpen);
  const found = cast.ordinary.map((person) => {
    const seldom = (mask: Mask, days: readonly number[]): number[] =>
      days.filter((day) => {
        const lately = past.latest.times(person, mask, [day]);
        const chances = past.ever(person, past.there, [day]);
        return (
          chances >= 2 &&
          (past.ever(person, mask, [day]) <= MOSTLY * chances ||
            (lately === 0 && past.latest.times(person, past.there, [day]) >= 3 && past.months.length === 1))
        );
      });
    const [offDays, onDays] = [seldom(past.onWard, open), seldom(past.off, open)];
    const isWhole = offDays.length + onDays.length === open.length && onDays.length > 0;
    const [off, on] = [
      fixedDays(past, person, past.onWard, offDays, isWhole),
      fixedDays(past, person, past.off, onDays, isWhole),
    ];
    if (on && (off?.types.length ?? 0) + on.types.length === open.length) cast.fixedWeek.add(person);
    // Whoever has every weekend off has the holidays too, unless she has worked one.
    if (off && WEEKEND.every((day) => off.types.includes(day)) && past.ever(person, past.onWard, [HOLIDAY]) === 0)
      off.types.push(HOLIDAY);
    return { off, on };
  });
  const rows = (some: readonly (Fixed | undefined)[]): (Fixed & { people: number[] })[] =>
    alike(
      some.filter((one) => one !== undefined),
      ({ types, importance }) => [types, importance],
    );
  return [
    ...rows(found.map(({ off }) => off)).map(({ people, types, importance, evidence }) =>
      sheetRule("avoids", {
        who: cast.who(people, past.say.groups.fixedDays),
        shifts: ["work"],
        on: namesOfTypes(types),
        importance,
        evidence,
      }),
    ),
    // She can be given a day off where it helps, so her days on are never a Must.
    ...rows(found.map(({ on }) => on && { ...on, importance: "high" })).map(({ people, types, importance, evidence }) =>
      sheetRule("always", {
        who: cast.who(people, past.say.groups.fixedDays),
        shifts: ["work"],
        on: namesOfTypes(types),
        importance,
        evidence,
      }),
    ),
  ];
}
