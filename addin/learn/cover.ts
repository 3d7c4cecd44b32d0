import { countOf, mean, median, range, sum } from "../../shared/lists.ts";
import { WEEKDAYS } from "../../shared/ward/calendar.ts";
import { type SheetRule, type SheetRuleOf, sheetRule } from "../rules/index.ts";
import { chanceBelow, chanceOfFewer, isNoAccident, usualLeast, usualMost } from "./chance.ts";
import type { Past, PastRow } from "./past.ts";
import type { Grouping } from "./staff.ts";

/** Days that are staffed alike. */
interface DayClass {
  on: string[];
  days: number[];
}

const crewSizes = (people: readonly PastRow[], shift: string, days: readonly number[]): number[] =>
  days.map((day) => countOf(people, ({ shifts }) => shifts[day] === shift));

const daysNamed = (past: Past, name: string): number[] =>
  range(past.days.length).filter((day) => past.days[day]!.includes(name));

function dayClasses(past: Past, shift: string): DayClass[] {
  const split = ["workday", "restday"].map((name) => ({ on: [name], days: daysNamed(past, name) }));
  const [a, b] = split.map(({ days }) => crewSizes(past.people, shift, days));
  const differ = b!.length > 0 && median(a!) !== median(b!) && usualLeast(a!) !== usualLeast(b!);
  return differ ? split : [{ on: [], days: range(past.days.length) }];
}

function totalRules(past: Past, shift: string, { on, days }: DayClass): SheetRuleOf<"cover">[] {
  const sizes = crewSizes(past.people, shift, days);
  const [min, max] = [usualLeast(sizes), usualMost(sizes)];
  const rule = (fields: Partial<SheetRuleOf<"cover">>, held: (size: number) => boolean): SheetRuleOf<"cover"> =>
    sheetRule("cover", {
      shifts: [shift],
      on,
      evidence: past.say.days(countOf(sizes, held), sizes.length),
      ...fields,
    });
  if (min === max && countOf(sizes, (size) => size > max) <= 0.14 * sizes.length)
    return [rule({ min, max }, (size) => size === min)];
  const busyWeekdays = WEEKDAYS.flatMap((weekday) => {
    const ofWeekday = crewSizes(
      past.people,
      shift,
      days.filter((day) => past.days[day]!.includes(weekday) && !past.days[day]!.includes("holiday")),
    );
    const others = crewSizes(
      past.people,
      shift,
      days.filter((day) => !past.days[day]!.includes(weekday)),
    );
    const least = Math.min(...ofWeekday);
    return ofWeekday.length >= 4 && least > usualMost(others)
      ? [rule({ on: [weekday], min: least, evidence: past.say.days(ofWeekday.length, ofWeekday.length) }, Boolean)]
      : [];
  });
  // Spare hands have to go somewhere, so a ceiling that varies is only a preference.
  const most = sizes.toSorted((a, b) => b - a)[1] ?? max;
  return [
    ...(min > 0 ? [rule({ min }, (size) => size >= min)] : []),
    ...busyWeekdays,
    rule({ max: most, importance: "high" }, (size) => size <= most),
  ];
}

/** Bounds on one group's part in a shift, where they are tighter than luck would make them. */
function groupRules(
  past: Past,
  shift: string,
  { on, days }: DayClass,
  who: string[],
  onlyIfSure: boolean,
): SheetRuleOf<"cover">[] {
  const pool = past.people.filter(({ shifts }) => shifts.includes(shift));
  const members = pool.filter(({ groups }) => groups.some((group) => who.includes(group)));
  if (members.length === 0 || members.length === pool.length) return [];
  const crews = crewSizes(pool, shift, days);
  const sizes = crewSizes(members, shift, days);
  const byLuck = (least: number): number =>
    sum(crews.map((crew) => chanceOfFewer(least, crew, members.length, pool.length)));
  const rule = (fields: Partial<SheetRuleOf<"cover">>, broken: number): SheetRuleOf<"cover"> =>
    sheetRule("cover", {
      who,
      shifts: [shift],
      on,
      evidence: past.say.days(sizes.length - broken, sizes.length),
      ...fields,
    });
  const rules: SheetRuleOf<"cover">[] = [];
  // Those who skip another shift are on this one more often, whatever the rules.
  const skipsAnother = past.working.some(({ id }) => !members.some(({ shifts }) => shifts.includes(id)));
  const isBulk = members.length > 0.4 * pool.length;

  for (let min = usualLeast(sizes); min > 0 && rules.length === 0; min--) {
    const broken = countOf(sizes, (size) => size < min);
    if (isNoAccident(byLuck(min), broken) && !skipsAnother) rules.push(rule({ min }, broken));
    else if (!onlyIfSure && !skipsAnother && byLuck(min) >= (isBulk ? 0.5 : 0.15) + 2 * broken)
      rules.push(rule({ min, importance: "high" }, broken));
  }
  const isRole = rules[0]?.importance === "must";
  for (
    let max = usualMost(sizes);
    max < Math.min(members.length, Math.max(...crews)) && max <= Math.max(...sizes);
    max++
  ) {
    const broken = countOf(sizes, (size) => size > max);
    const overByLuck = sizes.length - byLuck(max + 1);
    if (
      max > 0 &&
      !(isRole && max === rules[0]!.min && broken > 0) &&
      (isRole ? broken <= 1 : !onlyIfSure && overByLuck >= 1.5 + 2 * broken)
    )
      return [...rules, rule({ max, importance: "high" }, broken)];
  }
  return rules;
}

function groupingRules(
  past: Past,
  shift: string,
  days: DayClass,
  { groups }: Grouping,
  seen: Set<string>,
  most: number,
): SheetRuleOf<"cover">[] {
  const isNew = (who: string[]): boolean => {
    const members = past.people
      .flatMap((person, k) => (person.groups.some((group) => who.includes(group)) ? [k] : []))
      .join();
    return !seen.has(members) && Boolean(seen.add(members));
  };
  const rules = groups.flatMap((group) => (isNew([group]) ? groupRules(past, shift, days, [group], false) : []));
  const reserved = (except: SheetRuleOf<"cover">): number =>
    sum(rules.filter(({ who }) => who[0] !== except.who[0]).map(({ min = 0 }) => min));
  const least = usualLeast(crewSizes(past.people, shift, days.days));
  // "Any registered nurse" is often all the grades but one. It is worth a rule where its parts do not add up to it.
  const allButOne =
    groups.length < 3
      ? []
      : groups
          .map((group) => groups.filter((other) => other !== group))
          .filter(isNew)
          .flatMap((who) => {
            const fromParts = sum(rules.filter((rule) => who.includes(rule.who[0]!)).map(({ min = 0 }) => min));
            const restAtMost =
              rules.find((rule) => !who.includes(rule.who[0]!) && rule.max !== undefined)?.max ?? least;
            const found = groupRules(past, shift, days, who, true);
            return (found[0]?.min ?? 0) > Math.max(fromParts, least - restAtMost) ? found : [];
          });
  return [...rules.filter((rule) => rule.max === undefined || rule.max < most - reserved(rule)), ...allButOne];
}

function skillRules(past: Past, shift: string): SheetRule[] {
  const pool = past.people.filter(({ shifts, skill }) => skill !== undefined && shifts.includes(shift));
  const crews = range(past.days.length)
    .map((day) => pool.filter(({ shifts }) => shifts[day] === shift).map(({ skill }) => skill!))
    .filter((crew) => crew.length > 0);
  if (crews.length < 10) return [];
  const means = crews.map(mean).sort((a, b) => a - b);
  const tenths = (value: number): number => Math.floor(value * 10 + 1e-6) / 10;
  const min = tenths(means.slice(0, 4).find((value, k) => k === 3 || means[k + 2]! - value < 0.1)!);
  const average = mean(pool.map(({ skill }) => skill!));
  const spread = Math.sqrt(mean(pool.map(({ skill }) => (skill! - average) ** 2)));
  const errorOf = (size: number): number => spread * Math.sqrt((1 - size / pool.length) / size) || 1e-9;
  const byLuck = sum(crews.map((crew) => chanceBelow((average - min) / errorOf(crew.length))));
  const broken = countOf(means, (value) => value < min - 1e-6);
  if (byLuck < 1 || spread === 0) return [];
  const importance = isNoAccident(byLuck, broken / 2) ? "must" : "high";
  return [
    sheetRule("skill", {
      shifts: [shift],
      average: min,
      importance,
      evidence: past.say.days(means.length - broken, means.length),
    }),
  ];
}

/** How many people each shift needs on each kind of day: in all, from each group, and of what mean skill. */
export function learnCover(past: Past, groupings: readonly Grouping[]): SheetRule[] {
  return past.working
    .filter(({ role }) => role !== "morning")
    .flatMap(({ id }) => [
      ...dayClasses(past, id).flatMap((days) => {
        const seen = new Set<string>();
        const totals = totalRules(past, id, days);
        const most = totals.at(-1)!.max!;
        const teams = groupings
          .filter(({ isContract }) => !isContract)
          .sort((a, b) => a.groups.length - b.groups.length);
        return [...totals, ...teams.flatMap((grouping) => groupingRules(past, id, days, grouping, seen, most))];
      }),
      ...skillRules(past, id),
    ]);
}
