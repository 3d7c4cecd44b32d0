/** What never follows what: over kinds of mark first, and over single marks only where the evidence differs. */
import { countOf, groupBy, unique } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import { IMPORTANCES, type Importance } from "../../ward/importance.ts";
import type { Role } from "../../ward/marks.ts";
import type { Shifts } from "../../ward/precedent.ts";
import type { Mask, Sample } from "../../ward/sample.ts";
import type { Cast } from "../cast.ts";
import { type Count, oneOffsAllowed, PRIOR, totalOf, type Verdict, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

interface Step extends Shifts {
  role: Role;
  isKind: boolean;
}

interface Ban extends Verdict {
  first: Step;
  then: Step;
  /** Those who are outside it. */
  outsiders: number[];
}

/** For each late kind of shift, the kinds that start too soon after it. */
const TOO_SOON: Partial<Record<Role, Role[]>> = { evening: ["day"], night: ["day"], morning: ["day", "evening"] };
/** More people than this share are no outsiders. */
const FEW = 0.15;

/** How often a row has these steps on days in a row. */
function occurrences(row: Uint8Array, steps: readonly Mask[]): number {
  let found = 0;
  for (let day = 0; day + steps.length <= row.length; day++) {
    let step = 0;
    while (step < steps.length && steps[step]![row[day + step]!]) step++;
    if (step === steps.length) found++;
  }
  return found;
}

function stepsOf(past: Past): Step[] {
  const mornings = past.shifts.filter(({ role, typedOnly }) => role === "morning" && !typedOnly).map(({ id }) => id);
  const marks = past.parts
    .flatMap((part) => (part.marks.length > 1 ? part.marks : []))
    // What follows the mark of one or two people says more of them than of it.
    .filter(({ mask }) => countOf(past.everybody, (person) => past.latest.times(person, mask) > 0) > 2);
  const roleOf = ({ names }: Shifts): Role => past.shifts.find(({ id }) => id === names[0])?.role ?? "day";
  return [
    ...past.parts.map(({ names, mask, part }) => ({ names, mask, role: part, isKind: true })),
    ...(mornings.length > 0 ? [{ ...past.named(mornings), role: "morning" as const, isKind: true }] : []),
    { ...past.named(["off"]), role: "off", isKind: true },
    ...[...groupBy(marks, ({ names }) => names[0]).values()].flatMap(([mark]) =>
      mark ? [{ ...mark, role: roleOf(mark), isKind: false }] : [],
    ),
  ];
}

function banOf(past: Past, first: Step, then: Step): Ban | undefined {
  const cutsRest = TOO_SOON[first.role]?.includes(then.role) ?? false;
  const countIn = (month: Sample, person: number): Count => ({
    trials: occurrences(month.row(person), [first.mask, past.there]),
    broken: occurrences(month.row(person), [first.mask, then.mask]),
  });
  const habitual = cutsRest
    ? past.everybody.filter((person) => countIn(past.latest, person).broken >= oneOffsAllowed(0))
    : [];
  const outsiders = habitual.length <= FEW * past.names.length ? habitual : [];
  const isKinds = first.isKind && then.isKind;
  const verdict = weigh(
    {
      prior: cutsRest ? (isKinds ? PRIOR.certain : PRIOR.even) : isKinds ? PRIOR.common : PRIOR.rare,
      luck: ["peers"],
      unit: "times",
      // A ban with no rest at stake must not stand in the way of covering an absence.
      ceiling:
        cutsRest || (first.role !== "day" && first.role !== "off" && then.role !== "off" && then.role !== first.role)
          ? "must"
          : "high",
      count: (month) => {
        const theirs = totalOf(outsiders.map((person) => countIn(month, person)));
        return {
          trials: month.pairs(first.mask, past.there) - theirs.trials,
          broken: month.pairs(first.mask, then.mask) - theirs.broken,
        };
      },
    },
    past,
  );
  return verdict && (isKinds || verdict.importance !== "medium") ? { ...verdict, first, then, outsiders } : undefined;
}

/** The pairs of marks that a ban rules out, of those that Wardsheet writes. */
function pairsOf(past: Past, first: Mask, then: Mask): string[] {
  const filled = (mask: Mask): string[] =>
    past.shifts.filter(({ typedOnly }, shift) => mask[shift] && !typedOnly).map(({ id }) => id);
  return filled(first).flatMap((a) => filled(then).map((b) => `${a}\n${b}`));
}

function pairBans(past: Past): Ban[] {
  const steps = stepsOf(past);
  const rank = (importance: Importance): number => IMPORTANCES.indexOf(importance);
  const banned = new Map<string, number>();
  // The two cells of one night are held together by the Shifts sheet.
  for (const { id, continues } of past.shifts.filter((shift) => !shift.typedOnly))
    if (continues)
      for (const pair of [
        ...pairsOf(past, past.named([continues]).mask, past.there),
        ...pairsOf(past, past.there, past.named([id]).mask),
      ])
        banned.set(pair, 0);
  const candidates = steps
    .flatMap((first) => steps.map((then) => ({ first, then, kinds: Number(first.isKind) + Number(then.isKind) })))
    .sort((a, b) => b.kinds - a.kinds);
  return candidates.flatMap(({ first, then }) => {
    const pairs = pairsOf(past, first.mask, then.mask);
    const isNews = (importance: Importance): boolean =>
      pairs.some((pair) => (banned.get(pair) ?? Infinity) > rank(importance));
    const ban = isNews("must") ? banOf(past, first, then) : undefined;
    if (!ban || !isNews(first.isKind && then.isKind ? ban.importance : "high")) return [];
    for (const pair of pairs) banned.set(pair, Math.min(banned.get(pair) ?? Infinity, rank(ban.importance)));
    return [ban];
  });
}

/** One day off after nights is half spent asleep, and many wards give a second. */
function restAfterNights(past: Past): SheetRule[] {
  const steps = stepsOf(past).filter(({ isKind }) => isKind);
  const night = steps.find(({ role }) => role === "morning") ?? steps.find(({ role }) => role === "night");
  if (!night) return [];
  const tried = (then: Shifts): SheetRule[] => {
    const verdict = weigh(
      {
        prior: PRIOR.common,
        luck: ["peers"],
        ceiling: "high",
        unit: "times",
        count: ({ rows }) =>
          totalOf(
            rows.map((row) => ({
              trials: occurrences(row, [night.mask, past.off, past.there]),
              broken: occurrences(row, [night.mask, past.off, then.mask]),
            })),
          ),
      },
      past,
    );
    return verdict ? [sheetRule("pattern", { sequence: [night.names, ["off"], then.names], ...verdict })] : [];
  };
  const [any, byPart] = [tried(past.named(["work"])), past.parts.filter(({ part }) => part !== "night").flatMap(tried)];
  return any[0]?.importance === "high"
    ? any
    : [...byPart.filter(({ importance }) => any.length === 0 || importance === "high"), ...any];
}

export function sequenceHabits(past: Past, cast: Cast): SheetRule[] {
  const rows = groupBy(pairBans(past), ({ first, importance, outsiders }) =>
    JSON.stringify([first.names, importance, outsiders]),
  );
  const pairs = [...rows.values()].flatMap((bans) =>
    bans.slice(0, 1).map(({ first, importance, evidence, outsiders }) => {
      const inside = cast.rostered.filter((person) => !outsiders.includes(person));
      const sequence = [first.names, unique(bans.flatMap(({ then }) => then.names))];
      return sheetRule("pattern", { who: cast.who(inside, past.say.groups.usualRest), sequence, importance, evidence });
    }),
  );
  return [...pairs, ...restAfterNights(past)];
}
