/** How many people each part of the day needs, on each kind of day. */
import { countOf, maxBy, mean, median, range, shareOf } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import { namesOfTypes, WORKDAYS } from "../../ward/day-types.ts";
import type { Shifts } from "../../ward/precedent.ts";
import { DAY_TYPES, HOLIDAY, type Mask } from "../../ward/sample.ts";
import { counted, type Habit, PRIOR, stepping, strictest, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

/** The usual crew leaves out this share of the leanest days, and of the fullest. */
const USUAL = { lean: 0.2, full: 0.04 };
/** Two kinds of day differ only if this share of the one kind cross the line that the other keeps to. */
const ACROSS = 0.25;
/** Two marks staff one post if their sum varies by no more than this share of what the steadier one does. */
const ONE_POST = 0.35;

/** Splits the week wherever the crews differ by more than luck would have them. A holiday goes with Sunday. */
export function staffedAlike(past: Past, mask: Mask, weekdays: readonly number[] = range(7)): number[][] {
  const typesOf = (days: readonly number[]): number[] => (days.includes(0) ? [...days, HOLIDAY] : [...days]);
  const crewsOf = (days: readonly number[]): number[] => past.latest.crewsOn(mask, typesOf(days));
  const byCrew = weekdays.toSorted((a, b) => mean(crewsOf([a])) - mean(crewsOf([b])));
  const rest = weekdays.filter((day) => !WORKDAYS.includes(day));
  const cuts = [
    { some: rest, prior: PRIOR.common },
    ...byCrew.map((_, at) => ({
      some: byCrew.slice(0, at),
      prior:
        rest.length === weekdays.length
          ? PRIOR.uncommon
          : crewsOf(byCrew.slice(0, at)).some(Boolean)
            ? PRIOR.rare - 1.5
            : PRIOR.uncommon,
    })),
  ];
  for (const { some, prior } of cuts.filter((cut) => cut.some.length > 0 && cut.some.length < weekdays.length)) {
    const others = weekdays.filter((day) => !some.includes(day));
    const [low = [], high = []] = [some, others].sort((a, b) => mean(crewsOf(a)) - mean(crewsOf(b)));
    // The fuller days never fall below some line, or the leaner days never reach it.
    const isLine = (days: number[], across: number[], isBroken: (crew: number) => boolean): boolean => {
      const count: Habit["count"] = (month) => counted(month.crewsOn(mask, typesOf(days)), isBroken);
      const luck: Habit["luck"] = [some === rest ? "dates" : "weekdays"];
      return (
        shareOf(crewsOf(across), isBroken) >= ACROSS && weigh({ prior, luck, unit: "days", count }, past) !== undefined
      );
    };
    const parts = (line: number): boolean =>
      isLine(high, low, (crew) => crew < line) || isLine(low, high, (crew) => crew >= line);
    if (
      stepping(median(crewsOf(low)), Math.max(0, ...crewsOf(high)))
        .filter(Boolean)
        .some(parts)
    )
      return [others, some].flatMap((days) => staffedAlike(past, mask, days));
  }
  return [typesOf(weekdays)];
}

/** The crews of the latest months, as far back as they were of the same size. */
function recentCrews(past: Past, mask: Mask, types: readonly number[]): number[] {
  const months = past.months.map((month) => month.crewsOn(mask, types));
  const changed = months.findIndex((crews) => Math.abs(mean(crews) - mean(months[0] ?? [])) > 0.5);
  return months
    .slice(0, changed < 0 ? undefined : changed)
    .flat()
    .sort((a, b) => a - b);
}

/** A whole part of the day has a least crew and a usual one. One of its marks has a rule only where it is needed itself. */
function crewRules(past: Past, { names, mask }: Shifts, types: number[], isWhole: boolean): SheetRule[] {
  const latest = past.latest.crewsOn(mask, types);
  if (latest.length === 0) return [];
  const habit = (isBroken: (crew: number) => boolean, prior: number): Habit => ({
    prior,
    luck: ["days"],
    unit: "days",
    count: (month) => counted(month.crewsOn(mask, types), isBroken),
  });
  const common = { shifts: names, on: namesOfTypes(types) };
  const usual = median(latest);
  const least =
    usual > 0
      ? strictest(
          stepping(usual, 1),
          (min) => habit((crew) => crew < min, isWhole ? PRIOR.certain : PRIOR.likely),
          past,
        )
      : undefined;
  const min = least?.figure ?? 0;
  // A mark of one or two people's own is not needed when they are away.
  if (!isWhole && countOf(past.everybody, (person) => past.latest.times(person, mask) > 0) <= Math.max(2, min))
    return least ? [sheetRule("cover", { ...common, min, importance: "high", evidence: least.evidence })] : [];
  const exact =
    min === usual
      ? weigh(
          habit((crew) => crew > min, PRIOR.likely),
          past,
        )
      : undefined;
  // That a mark keeps to workdays, or to rest days, goes without a rule of its own: nothing is done that she has never done.
  if (!isWhole && Math.max(...latest) === 0 && common.on.length === 1 && /day$/.test(common.on.join())) return [];
  if (exact?.importance === "must" || (exact && min === 0)) {
    const { evidence } =
      weigh(
        habit((crew) => crew !== min, PRIOR.certain),
        past,
      ) ?? exact;
    return [sheetRule("cover", { ...common, ...exact, evidence, ...(min > 0 && { min }), max: min })];
  }
  // Among marks that stand in for each other, only a crew that she keeps to is a Must.
  const importance = isWhole || shareOf(latest, (crew) => crew === min) >= 0.5 ? "must" : "high";
  const musts = least ? [sheetRule("cover", { ...common, min, importance, evidence: least.evidence })] : [];
  const crews = recentCrews(past, mask, types);
  const [lean = 0, full = 0] = [USUAL.lean, 1 - USUAL.full].map((share) => crews[Math.floor(share * crews.length)]);
  if (!isWhole && (lean <= min || least)) return musts;
  // Spare hands have to go somewhere, so a crew that varies is only a wish.
  const { trials, broken } = counted(crews, (crew) => crew < lean || crew > full);
  const evidence = past.say.held.days(trials - broken, trials);
  const bounds = { ...(lean > min && { min: lean }), max: Math.max(min, full) };
  return [...musts, sheetRule("cover", { ...common, ...bounds, importance: "high", evidence })];
}

type Post = Shifts & { varies: number };

/** Marks that fill one post between them: their summed crew is far steadier than either's. One mark may fill two. */
function sharedPosts(past: Past, marks: readonly Shifts[]): Shifts[] {
  const unsteadiness = ({ mask }: Shifts): number =>
    mean(
      DAY_TYPES.flatMap((type) => {
        const crews = past.latest.crewsOn(mask, [type]);
        return crews.map((crew) => (crew - mean(crews)) ** 2);
      }),
    );
  const singles = marks
    .map((shifts) => ({ ...shifts, varies: unsteadiness(shifts) }))
    .filter(({ varies }) => varies > 0.05);
  const grown = (post: Post): Post => {
    const larger = singles
      .filter(({ names }) => !post.names.includes(names.join()))
      .flatMap((mark) => {
        const both = past.named(
          marks.flatMap(({ names }) => names).filter((name) => [...post.names, ...mark.names].includes(name)),
        );
        const varies = unsteadiness(both);
        return varies < ONE_POST * Math.min(post.varies, mark.varies) ||
          (post.names.length > 1 && varies < ONE_POST * post.varies)
          ? [{ ...both, varies }]
          : [];
      });
    const best = maxBy(larger, ({ varies }) => -varies);
    return best ? grown(best) : post;
  };
  return singles.map(grown).filter(({ names }) => names.length > 1 && names.length < marks.length);
}

export function coverHabits(past: Past): SheetRule[] {
  const rulesFor = (shifts: Shifts, isWhole: boolean): SheetRule[] => {
    const rules = staffedAlike(past, shifts.mask).flatMap((types) => crewRules(past, shifts, types, isWhole));
    return isWhole || rules.some((rule) => "min" in rule && rule.min) ? rules : [];
  };
  const ofParts = past.parts.map((part) => rulesFor(part, true));
  const seen = new Set(past.parts.map(({ mask }) => String(mask)));
  const isNew = ({ mask }: Shifts): boolean => !seen.has(String(mask)) && Boolean(seen.add(String(mask)));
  const marks = [...new Map(past.parts.flatMap((part) => part.marks).map((mark) => [mark.names[0], mark])).values()];
  const posts = sharedPosts(past, marks).filter(isNew);
  const singles = past.parts.flatMap((part) => (part.marks.length > 1 ? part.marks : [])).filter(isNew);
  // Where a part of the day is staffed only some of the time, it is the ward as a whole that has a crew.
  const isPatchy = ofParts.some(
    (rules) => !rules.some((rule) => rule.importance === "must" && "min" in rule && rule.min),
  );
  const whole = isPatchy && past.parts.length > 1 ? rulesFor(past.named(["work"]), true) : [];
  return [
    ...ofParts.flat(),
    ...posts.flatMap((post) => rulesFor(post, true)),
    ...singles.flatMap((mark) => rulesFor(mark, false)),
    ...whole,
  ];
}
