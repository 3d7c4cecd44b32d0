/** Who works with whom: a crew that moves as one, a novice and her mentor, two who are kept apart. */
import { countOf, median, range } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import type { Shifts } from "../../ward/precedent.ts";
import type { Sample } from "../../ward/sample.ts";
import { turnsOf } from "../../ward/turns.ts";
import type { Cast } from "../cast.ts";
import { type Count, counted, PRIOR, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

/** In a larger ward there are too many pairs for any one to stand out from luck. */
const MOST_PEOPLE = 80;

/** Turns may differ by a day or two, as halves of a month do. */
const TURN_SLACK = 2;

/** How many days a crew that moves as one stays on a shift, if that is always about the same. */
function turnLength(past: Past, crew: readonly number[], shifts: readonly Shifts[]): number | undefined {
  const days = past.months
    .slice(0, 3)
    .toReversed()
    .flatMap((month) =>
      month.days.map((_, day) =>
        crew
          .map((person) => shifts.findIndex(({ mask }) => mask[month.row(person)[day] ?? -1]))
          .filter((at) => at >= 0),
      ),
    );
  // The first turn began before the first month did.
  const starts = turnsOf(days)
    .slice(1)
    .map(({ start }) => start);
  const lengths = starts.slice(1).map((start, at) => start - (starts[at] ?? 0));
  const usual = Math.round(median(lengths));
  return usual > 2 * TURN_SLACK && lengths.every((length) => Math.abs(length - usual) <= TURN_SLACK)
    ? usual
    : undefined;
}

export function pairHabits(past: Past, cast: Cast): SheetRule[] {
  const people = cast.ordinary;
  if (people.length > MOST_PEOPLE) return [];
  /** By shift: one bit for each part of the day that it staffs. */
  const bits = range(past.onWard.length).map((shift) =>
    past.parts.reduce((all, { mask }, at) => all + ((mask[shift] ?? 0) << at), 0),
  );
  const partsOn = (month: Sample, person: number, day: number): number => bits[month.row(person)[day] ?? -1] ?? 0;

  const changers = people.filter((person) => countOf(past.parts, ({ mask }) => past.ever(person, mask)) > 1);
  const isSplit = (month: Sample, day: number): boolean | undefined => {
    const worked = changers.map((person) => partsOn(month, person, day)).filter(Boolean);
    return worked.length > 2 ? new Set(worked).size > 1 : undefined;
  };
  const count = (month: Sample): Count => counted(month.days.keys(), (day) => isSplit(month, day));
  const asOne = weigh({ prior: PRIOR.rare, luck: ["days"], ceiling: "high", unit: "days", count }, past);
  if (asOne)
    return [
      sheetRule("together", {
        who: cast.who(changers, past.say.groups.oneCrew),
        shifts: past.parts.flatMap(({ names }) => names),
        days: turnLength(past, changers, past.parts),
        ...asOne,
      }),
    ];

  const common = {
    prior: PRIOR.uncommon - 2 * Math.log(people.length),
    luck: ["peers" as const, "days" as const],
    ceiling: "high" as const,
    unit: "shifts" as const,
  };
  const meetings =
    (a: number, b: number, isBroken: (met: boolean) => boolean) =>
    (month: Sample): Count =>
      counted(month.days.keys(), (day) =>
        partsOn(month, a, day) && past.there[month.row(b)[day] ?? -1]
          ? isBroken((partsOn(month, a, day) & partsOn(month, b, day)) > 0)
          : undefined,
      );
  const paired = new Set<number>();
  return people.flatMap((a) =>
    people.flatMap((b): SheetRule[] => {
      if (a === b || paired.has(a) || paired.has(b)) return [];
      const { trials, broken: met } = meetings(a, b, Boolean)(past.latest);
      if (trials < 8 || (met > 0 && met < trials - 1)) return [];
      const verdict = weigh({ ...common, count: meetings(a, b, (did) => did === (met === 0)) }, past);
      if (verdict?.importance !== "high") return [];
      paired.add(a).add(b);
      return [
        met === 0
          ? sheetRule("apart", { who: cast.names([a, b]), shifts: ["work"], ...verdict })
          : sheetRule("mentor", { who: cast.names([a]), mentors: cast.names([b]), shifts: ["work"], ...verdict }),
      ];
    }),
  );
}
