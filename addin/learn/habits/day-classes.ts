import { mean, median, range, shareOf, unique } from "../../../shared/lists.ts";
import { WORKDAYS } from "../../ward/day-types.ts";
import { HOLIDAY, type Mask } from "../../ward/sample.ts";
import { counted, type Habit, PRIOR, stepping, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

/** Two kinds of day differ only if this share of the one kind cross the line that the other keeps to. */
const ACROSS = 0.25;

const typesOf = (weekdays: readonly number[]): number[] =>
  weekdays.includes(0) ? [...weekdays, HOLIDAY] : [...weekdays];

/** Whether the fuller days never fall below some line, or the leaner days never reach it. */
function differ(past: Past, mask: Mask, sides: readonly number[][], odds: Pick<Habit, "prior" | "luck">): boolean {
  const crewsOf = (weekdays: readonly number[]): number[] => past.latest.crewsOn(mask, typesOf(weekdays));
  const [low = [], high = []] = sides.toSorted((a, b) => mean(crewsOf(a)) - mean(crewsOf(b)));
  const keepTo = (days: number[], across: number[], isBroken: (crew: number) => boolean): boolean => {
    const count: Habit["count"] = (month) => counted(month.crewsOn(mask, typesOf(days)), isBroken);
    return shareOf(crewsOf(across), isBroken) >= ACROSS && weigh({ ...odds, unit: "days", count }, past) !== undefined;
  };
  return stepping(median(crewsOf(low)), Math.max(0, ...crewsOf(high))).some(
    (line) => line > 0 && (keepTo(high, low, (crew) => crew < line) || keepTo(low, high, (crew) => crew >= line)),
  );
}

/** Splits the week wherever the crews differ by more than luck would have them. A holiday goes with Sunday. */
export function staffedAlike(past: Past, mask: Mask, weekdays: readonly number[] = range(7)): number[][] {
  const crewOn = (weekday: number): number => mean(past.latest.crewsOn(mask, typesOf([weekday])));
  const weekend = weekdays.filter((day) => !WORKDAYS.includes(day));
  // Saturday is often unlike Sunday, and a shift often runs on certain weekdays. A weekday that is merely busier is rarer.
  const oddsOf = (some: readonly number[]): Pick<Habit, "prior" | "luck"> => {
    if (some === weekend) return { prior: PRIOR.common, luck: ["dates"] };
    const isPlain = weekend.length === weekdays.length || some.every((day) => crewOn(day) === 0);
    return { prior: isPlain ? PRIOR.uncommon : PRIOR.rare + PRIOR.common, luck: ["weekdays"] };
  };
  const leaner = unique(weekdays.map(crewOn))
    .sort((a, b) => a - b)
    .map((crew) => weekdays.filter((day) => crewOn(day) <= crew));
  for (const some of [weekend, ...leaner]) {
    const sides = [weekdays.filter((day) => !some.includes(day)), some];
    if (sides.every(({ length }) => length > 0) && differ(past, mask, sides, oddsOf(some)))
      return sides.flatMap((days) => staffedAlike(past, mask, days));
  }
  return [typesOf(weekdays)];
}
