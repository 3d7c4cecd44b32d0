/** How many days or hours each contract works in a month, and how the nights and weekends are shared. */
import { maxBy, mean, median, sum } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import type { Shifts } from "../../ward/precedent.ts";
import type { Sample } from "../../ward/sample.ts";
import type { Cast } from "../cast.ts";
import { counted, PRIOR, stepping, strictest, type Verdict, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";
import type { Contract, Loads } from "./contracts.ts";

type Measure = (month: Sample, person: number) => number | undefined;

interface Range extends Verdict {
  min: number;
  max: number;
  middle: number;
}

/** Hours are what she counts if they vary by no more than this share of what days do. */
const STEADIER = 0.6;

/** At either end, up to this share of loads may be slips. */
const ODD_LOADS = 0.15;
const FEW = 4;
/** Loads further apart than this are people's own, and are not drawn towards their mean. */
const ALIKE = 4;

const spreadOf = (values: readonly number[]): number =>
  Math.sqrt(mean(values.map((value) => (value - mean(values)) ** 2)));

const valuesOf = (loads: Loads, people: readonly number[], measure: Measure): number[] =>
  people
    .flatMap((person) => loads.telling(person).flatMap((month) => measure(month, person) ?? []))
    .sort((a, b) => a - b);

/** What these people have had, bar the odd one out. A load gives way to staffing, so it is never a Must. */
function rangeOf(past: Past, loads: Loads, people: readonly number[], measure: Measure): Range | undefined {
  const values = valuesOf(loads, people, measure).map(Math.round);
  const [least, most] = [values[0], values.at(-1)];
  if (least === undefined || most === undefined) return undefined;
  const habit = ([min = 0, max = 0]: number[]): Parameters<typeof weigh>[0] => ({
    prior: PRIOR.certain,
    luck: ["people"],
    ceiling: "high",
    unit: "people",
    count: (month) =>
      counted(people, (person) => {
        const value = loads.tells(month, person) ? measure(month, person) : undefined;
        return value === undefined ? undefined : Math.round(value) < min || Math.round(value) > max;
      }),
  });
  const odd = values.length >= 8 ? stepping(Math.ceil(ODD_LOADS * values.length), 1) : [];
  const figures = odd.map((left) => [values[left] ?? least, values.at(-1 - left) ?? most]);
  // More than one is left out only where all the others have the very same load.
  const trimmed = strictest(
    figures.filter(([min, max], at) => min === max || at === odd.length - 1),
    habit,
    past,
    "high",
  );
  const [min = least, max = most] = trimmed?.figure ?? [];
  const evidence = trimmed?.evidence ?? past.say.held.people(values.length, values.length);
  return { min, max, middle: mean(values), importance: "high", evidence };
}

/** Where a long month is made up for by a short one, the running totals stay closer than single months would leave them. */
function balanceRules(past: Past, loads: Loads, { who, people }: Contract): SheetRule[] {
  const months = past.months.slice(0, 6).toReversed();
  const steady = people.filter((person) => months.every((month) => loads.hoursWorked(month, person)));
  if (months.length < 3 || steady.length < 3) return [];
  const hoursOf = (month: Sample, person: number): number => loads.hoursWorked(month, person) ?? 0;
  const target = mean(steady.flatMap((person) => months.map((month) => hoursOf(month, person))));
  const before = (month: Sample): Sample[] =>
    months.filter(({ days }) => (days[0]?.number ?? 0) < (month.days[0]?.number ?? 0));
  const balance = (month: Sample, person: number): number =>
    sum([...before(month), month].map((one) => hoursOf(one, person) - target));
  const later = months.slice(1);
  const [carried, single] = [balance, hoursOf].map((measure) =>
    later.flatMap((month) => steady.map((person) => measure(month, person))),
  );
  if (!carried || !single || spreadOf(carried) >= spreadOf(single)) return [];
  const tolerance = Math.ceil(Math.max(...carried.map(Math.abs)));
  const count = (month: Sample): ReturnType<typeof counted> =>
    counted(before(month).length > 0 ? steady : [], (person) => Math.abs(balance(month, person)) > tolerance);
  const verdict = weigh({ prior: PRIOR.common, luck: ["people"], ceiling: "high", unit: "people", count }, past);
  return verdict
    ? [
        sheetRule("hoursBalance", {
          who,
          hours: Math.round(target),
          days: past.latest.days.length,
          tolerance,
          ...verdict,
        }),
      ]
    : [];
}

function contractRules(past: Past, loads: Loads, contract: Contract, isMain: boolean): SheetRule[] {
  const { who, people } = contract;
  const balance = balanceRules(past, loads, contract);
  if (balance.length > 0) return balance;
  const inDays: Measure = (month, person) => loads.days(month, person);
  const inHours: Measure = (month, person) => loads.hoursWorked(month, person);
  const [byDays = 0, byHours = 0] = [inDays, inHours].map((measure) => {
    const values = valuesOf(loads, people, measure);
    return values.length >= 4 ? spreadOf(values) / mean(values) : Infinity;
  });
  const isHours = byHours < STEADIER * byDays;
  const range = rangeOf(past, loads, people, isHours ? inHours : inDays);
  if (!range) return [];
  const { middle, ...found } = range;
  const days = past.latest.days.length;
  if (isHours) return [sheetRule("hours", { who, shifts: ["work"], days, ...found })];
  const common = { who, shifts: ["work", "leave"], days };
  const near = {
    min: Math.floor(middle),
    max: Math.ceil(middle),
    importance: "medium" as const,
    evidence: past.say.average,
  };
  // A few months of a few people are a rough guide.
  if (valuesOf(loads, people, inDays).length < FEW)
    return [sheetRule("count", { ...common, ...found, min: Math.max(0, found.min - 1), max: found.max + 1 })];
  return [
    sheetRule("count", { ...common, ...found }),
    ...(isMain && found.max - found.min > 1 && found.max - found.min <= ALIKE
      ? [sheetRule("count", { ...common, ...near })]
      : []),
  ];
}

function shareRules(past: Past, cast: Cast, loads: Loads, { names, mask, part }: Past["parts"][number]): SheetRule[] {
  const measure: Measure = (month, person) =>
    (month.times(person, mask) / loads.presence(month, person) / month.days.length) * past.latest.days.length;
  const usualOf = (person: number): number => mean(valuesOf(loads, [person], measure));
  const workers = cast.ordinary
    .filter((person) => !cast.spared.get(part)?.has(person))
    .filter((person) => past.ever(person, mask) > 0 || loads.level(person) === undefined);
  const middle = median(workers.map(usualOf).filter(Boolean));
  // Those who work little else would make a ward-wide range too wide to mean anything.
  const worksNothingElse = (person: number): boolean =>
    past.ever(person, mask) > 0 &&
    past.parts.every((other) => other.part === part || past.ever(person, other.mask) === 0);
  const specialists = workers.filter((person) => usualOf(person) >= 2 * middle + 2 || worksNothingElse(person));
  const sharers = workers.filter((person) => !specialists.includes(person));
  const [usual, theirs] = [sharers, specialists.filter((person) => !worksNothingElse(person))].map((people) => {
    const { middle: _, ...range } = rangeOf(past, loads, people, measure) ?? { middle: 0 };
    return "max" in range ? range : undefined;
  });
  const common: Pick<Shifts, never> & { shifts: string[]; days: number } = {
    shifts: names,
    days: past.latest.days.length,
  };
  const who = cast.whoBar(sharers, past.say.groups.with(part), cast.spared.get(part));
  return [
    ...(usual
      ? [
          sheetRule("count", { ...common, who, ...usual, min: usual.min || undefined }),
          sheetRule("fair", { who, shifts: names, importance: "medium", evidence: past.say.fairness }),
        ]
      : []),
    ...(theirs
      ? [
          sheetRule("count", {
            ...common,
            ...theirs,
            who: cast.names(specialists.filter((person) => !worksNothingElse(person))),
            min: theirs.min - 1,
            max: theirs.max + 1,
          }),
        ]
      : []),
  ];
}

export function loadHabits(past: Past, cast: Cast, loads: Loads, contracts: readonly Contract[]): SheetRule[] {
  const late = past.parts.slice(1);
  const main = maxBy(contracts, ({ people }) => people.length);
  return [
    ...contracts.flatMap((contract) => contractRules(past, loads, contract, contract === main)),
    ...late.flatMap((part) => shareRules(past, cast, loads, part)),
  ];
}
