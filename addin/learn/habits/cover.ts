/** How many people each part of the day needs, on each kind of day. */
import { countOf, groupBy, mean, median, shareOf } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import type { Bounds } from "../../rules/kind.ts";
import { namesOfTypes, WORKDAYS } from "../../ward/day-types.ts";
import type { Importance } from "../../ward/importance.ts";
import type { Shifts } from "../../ward/precedent.ts";
import type { Mask } from "../../ward/sample.ts";
import { counted, type Habit, PRIOR, stepping, strictest, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";
import { staffedAlike } from "./day-classes.ts";
import { sharedPosts } from "./posts.ts";

/** The usual crew leaves out this share of the leanest days, and of the fullest. */
const USUAL = { lean: 0.2, full: 0.04 };
/** A month with more than this share of its days outside some bounds was staffed to others. */
const CHANGED = 0.3;

/** Bounds on a crew, on some types of day. */
interface Crew extends Bounds {
  types: number[];
  importance: Importance;
}

/** How much is asked of a set of marks. */
type Standing =
  /** A part of the day or a post: it has a least crew and a usual one. */
  | "whole"
  /** One of a part's marks, which has a rule only where it is needed itself. */
  | "mark"
  /** The mark of one or two people, which is not needed when they are away. */
  | "own";

const isOutside = (crew: number, { min = 0, max = Infinity }: Bounds): boolean => crew < min || crew > max;

const isStaffed = (crews: readonly Crew[]): boolean =>
  crews.some(({ importance, min }) => importance === "must" && min);

/** The crews of the latest months, as far back as they were of the same size. */
function recentCrews(past: Past, mask: Mask, types: readonly number[]): number[] {
  const months = past.months.map((month) => month.crewsOn(mask, types));
  const changed = months.findIndex((crews) => Math.abs(mean(crews) - mean(months[0] ?? [])) > 0.5);
  return months
    .slice(0, changed < 0 ? undefined : changed)
    .flat()
    .sort((a, b) => a - b);
}

function crewsOn(past: Past, mask: Mask, types: number[], standing: Standing): Crew[] {
  const latest = past.latest.crewsOn(mask, types);
  if (latest.length === 0) return [];
  const habit = (bounds: Bounds, prior: number): Habit => ({
    prior,
    luck: ["days"],
    unit: "days",
    count: (month) => counted(month.crewsOn(mask, types), (crew) => isOutside(crew, bounds)),
  });
  const usual = median(latest);
  const prior = standing === "whole" ? PRIOR.certain : PRIOR.likely;
  const min = strictest(stepping(usual, 0).filter(Boolean), (one) => habit({ min: one }, prior), past)?.figure;
  if (standing === "own") return min ? [{ types, min, importance: "high" }] : [];

  const max = min ?? 0;
  const exact = max === usual ? weigh(habit({ max }, PRIOR.likely), past) : undefined;
  if (exact && (exact.importance === "must" || !min)) return [{ types, min, max, importance: exact.importance }];

  // Among marks that stand in for each other, only a crew that she keeps to is a Must.
  const isMust = standing === "whole" || shareOf(latest, (crew) => crew === min) >= 0.5;
  const least: Crew[] = min ? [{ types, min, importance: isMust ? "must" : "high" }] : [];
  const crews = recentCrews(past, mask, types);
  const [lean = 0, full = 0] = [USUAL.lean, 1 - USUAL.full].map((share) => crews[Math.floor(share * crews.length)]);
  if (standing === "mark" && (min || lean === 0)) return least;
  // Spare hands have to go somewhere, so a crew that varies is only a wish.
  return [
    ...least,
    { types, min: lean > max ? lean : undefined, max: exact ? max : Math.max(max, full), importance: "high" },
  ];
}

/** Kinds of day that come to the same bounds share one row. */
function crewsOf(past: Past, { mask }: Shifts, standing: Standing): Crew[] {
  const found = staffedAlike(past, mask).flatMap((types) => crewsOn(past, mask, types, standing));
  const crews = [...groupBy(found, ({ min, max, importance }) => `${min} ${max} ${importance}`).values()].flatMap(
    (same) => same.slice(0, 1).map((first) => ({ ...first, types: same.flatMap(({ types }) => types) })),
  );
  if (standing === "whole") return crews;
  // That a mark keeps to workdays, or to rest days, needs no rule of its own: nothing is done that she has never done.
  const goesWithoutSaying = ({ types, max }: Crew): boolean =>
    max === 0 && /^(work|rest)day$/.test(namesOfTypes(types).join());
  return crews.some(({ min }) => min) ? crews.filter((crew) => !goesWithoutSaying(crew)) : [];
}

function rulesOf(past: Past, { names, mask }: Shifts, crews: readonly Crew[]): SheetRule[] {
  return crews.map(({ types, ...crew }) => {
    // A crew that she has changed is counted from the change on.
    const changed = past.months.findIndex(
      (month, age) => age > 0 && shareOf(month.crewsOn(mask, types), (size) => isOutside(size, crew)) > CHANGED,
    );
    const days = past.crews(mask, types, past.months.slice(0, changed < 0 ? undefined : changed));
    const evidence = past.say.held.days(
      countOf(days, (size) => !isOutside(size, crew)),
      days.length,
    );
    return sheetRule("cover", { shifts: names, on: namesOfTypes(types), ...crew, evidence });
  });
}

export function coverHabits(past: Past): SheetRule[] {
  const seen = new Set(past.parts.map(({ mask }) => String(mask)));
  const isNew = ({ mask }: Shifts): boolean => !seen.has(String(mask)) && Boolean(seen.add(String(mask)));
  const asWhole = (shifts: Shifts): SheetRule[] => rulesOf(past, shifts, crewsOf(past, shifts, "whole"));
  const standingOf = ({ mask }: Shifts): Standing =>
    countOf(past.everybody, (person) => past.latest.times(person, mask) > 0) <= 2 ? "own" : "mark";

  const ofParts = past.parts.flatMap((part) => {
    const marks = (part.marks.length > 1 ? part.marks : []).filter(isNew);
    const crews = marks.map((mark) => crewsOf(past, mark, standingOf(mark)));
    const [main, ...others] = crews;
    const isExact = (some: readonly Crew[]): boolean =>
      some.length > 0 && some.every(({ min = 0, max }) => max === min);
    // Where every lesser mark has its exact crew, the part's crew is only a sum, and it is the main mark that she staffs.
    const isSum = marks.length === part.marks.length && main && isStaffed(main) && others.every(isExact);
    return [
      ...(isSum ? [] : asWhole(part)),
      ...marks.flatMap((mark, at) => (isSum && at === 0 ? asWhole(mark) : rulesOf(past, mark, crews[at] ?? []))),
    ];
  });
  const marks = [...new Map(past.parts.flatMap((part) => part.marks).map((mark) => [mark.names[0], mark])).values()];
  // Where a part of the day is staffed only some of the time, it is the ward as a whole that has a crew.
  const isPatchy =
    past.parts.length > 1 && past.parts.some(({ mask }) => shareOf(past.latest.crewsOn(mask, WORKDAYS), Boolean) < 0.8);
  return [
    ...ofParts,
    ...sharedPosts(past, marks).filter(isNew).flatMap(asWhole),
    ...(isPatchy ? asWhole(past.named(["work"])) : []),
  ];
}
