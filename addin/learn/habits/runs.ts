/** The longest and shortest runs of work, of nights and of days off. */
import { countOf, median } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import type { Importance } from "../../ward/importance.ts";
import type { Shifts } from "../../ward/precedent.ts";
import type { Run, Sample } from "../../ward/sample.ts";
import { alike, type Cast } from "../cast.ts";
import { counted, type Habit, PRIOR, stepping, strictest, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

/** A longest run of work shorter than this is how the ward likes it. It is no limit that a cover must never pass. */
const LIMIT_FROM = 5;
/** Somebody who outruns the others this often in a month is outside their rule. */
const EVERY_WEEK = 3;

/** The runs of some people's shifts, counted once for each sample. */
function runsOf(people: readonly number[], { mask }: Shifts): (month: Sample) => Run[] {
  const known = new Map<Sample, Run[]>();
  return (month) => known.get(month) ?? known.set(month, month.runs(mask, people)).get(month) ?? [];
}

function longest(
  past: Past,
  people: readonly number[],
  shifts: Shifts,
  prior: number,
): ReturnType<typeof strictest<number>> {
  const runs = runsOf(people, shifts);
  const lengths = runs(past.latest).map(({ length }) => length);
  const most = past.months.reduce((days, month) => runs(month).reduce((a, { length }) => Math.max(a, length), days), 0);
  const habit = (max: number): Habit => ({
    prior,
    luck: ["days"],
    unit: "runs",
    count: (month) => counted(runs(month), ({ length }) => length > max),
  });
  // Her line is one that she goes up to, and not the thin end of a tail.
  const isLine = (max: number): boolean =>
    max === most || countOf(lengths, (length) => length === max) >= 3 * countOf(lengths, (length) => length > max);
  return lengths.length >= 3 ? strictest(stepping(median(lengths), most).filter(isLine), habit, past) : undefined;
}

function noSingles(past: Past, cast: Cast, shifts: Shifts, ceiling: Importance): SheetRule[] {
  const runs = runsOf(cast.ordinary, shifts);
  const count: Habit["count"] = (month) =>
    counted(runs(month), ({ person, start, length }) => {
      // A run that meets the month's edge, or a day away, may have been longer.
      const isWhole = [start - 1, start + length].every((day) => past.there[month.row(person)[day] ?? -1]);
      return isWhole ? length === 1 : undefined;
    });
  const verdict = weigh({ prior: PRIOR.common, luck: ["peers", "days"], unit: "runs", ceiling, count }, past);
  return verdict
    ? [
        sheetRule("run", {
          shifts: shifts.names,
          min: 2,
          ...verdict,
        }),
      ]
    : [];
}

/** A limit that so many of her runs reach, and so large a share, is one that she presses against and will not pass. */
const PRESSED = { runs: 20, share: 0.25 };

/** The ward's longest run, from those who are alike, and a rule of her own for each who outruns it as a matter of course. */
function longestRules(
  past: Past,
  cast: Cast,
  shifts: Shifts,
  prior: number,
  importanceOf: (max: number) => Importance,
): SheetRule[] {
  const lengthsOf = new Map(
    cast.rostered.map((person) => [person, past.latest.runs(shifts.mask, [person]).map(({ length }) => length)]),
  );
  const longestOf = (person: number): number => Math.max(0, ...(lengthsOf.get(person) ?? []));
  const usual = cast.rostered
    .map(longestOf)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const others = usual[Math.floor(0.8 * (usual.length - 1))] ?? 0;
  const outruns = (person: number, max: number, times: number): boolean =>
    countOf(lengthsOf.get(person) ?? [], (length) => length > max) >= times;
  const outsiders = cast.rostered.filter((person) =>
    outruns(person, others, cast.fixedWeek.has(person) ? 1 : EVERY_WEEK),
  );
  const found = longest(
    past,
    cast.rostered.filter((person) => !outsiders.includes(person)),
    shifts,
    prior,
  );
  if (!found) return [];
  const reached = countOf([...lengthsOf.values()].flat(), (length) => length === found.figure);
  const isPressed =
    found.figure > 2 && reached >= Math.max(PRESSED.runs, PRESSED.share * [...lengthsOf.values()].flat().length);
  const common = { shifts: shifts.names, importance: isPressed ? "must" : importanceOf(found.figure) };
  const own = outsiders
    .filter((person) => outruns(person, found.figure, 1))
    .map((person) => ({ person, max: longestOf(person) }));
  return [
    sheetRule("run", { ...common, max: found.figure, evidence: found.evidence }),
    ...alike(own, ({ max }) => max).map(({ people, max }) =>
      sheetRule("run", { ...common, who: cast.names(people), max, evidence: past.say.herOwn }),
    ),
  ];
}

export function runHabits(past: Past, cast: Cast): SheetRule[] {
  const work = past.named(["work"]);
  // A mark that is taken for some duty may be anything, so only work on the ward shows how long a run she allows.
  const ofWork = longestRules(past, cast, { ...work, mask: past.onWard }, PRIOR.certain, (max) =>
    max >= LIMIT_FROM ? "must" : "high",
  );
  const workMax = ofWork.map((rule) => ("max" in rule ? rule.max : undefined))[0] ?? Infinity;
  const isTwoCells = past.shifts.some(({ continues }) => continues);
  const late = past.parts.filter(({ part }) => part === "evening" || (part === "night" && !isTwoCells));
  // Where no two come in a row, the sequences have said so.
  const addsSomething = ([rule]: SheetRule[]): boolean =>
    rule?.kind === "run" && (rule.max ?? 0) > 1 && (rule.max ?? 0) < workMax;
  return [
    ...ofWork,
    ...late
      .map((part) => longestRules(past, cast, part, part.part === "night" ? PRIOR.certain : PRIOR.even, () => "high"))
      .filter(addsSomething)
      .flat(),
    ...late.filter(({ part }) => part === "night").flatMap((night) => noSingles(past, cast, night, "high")),
    ...noSingles(past, cast, work, "medium"),
    ...noSingles(past, cast, past.named(["off"]), "medium"),
  ];
}
