/** Which shifts each person works: none at all, no nights, one kind only. */
import { range, sum } from "../../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import type { Shifts } from "../../ward/precedent.ts";
import type { Mask } from "../../ward/sample.ts";
import { alike, type Cast } from "../cast.ts";
import { type Habit, PRIOR, totalOf, type Verdict, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

/** So many days on the sheet without a shift, up to its end, are no leave. */
const IDLE_DAYS = 14;

const without = (mask: Mask, left: Mask): Mask => mask.map((isMeant, shift) => (left[shift] ? 0 : isMeant));

/** Those who were on last month's sheet, and not on leave, and yet had no shift, or none in its last weeks. */
export function idleHabits(past: Past, cast: Cast, mayBeIdle: (person: number) => boolean): SheetRule[] {
  const leave = past.where(({ role }) => role === "leave" || role === "absence");
  const { latest } = past;
  const idle = cast.current.filter((person) => {
    const row = latest.row(person);
    const hasLeft = row.subarray(-IDLE_DAYS).every((shift) => shift === past.shifts.length) && past.off.some(Boolean);
    const hadNone = latest.times(person, past.work) === 0 && latest.times(person, leave) <= 0.2 * row.length;
    return row.length >= IDLE_DAYS && mayBeIdle(person) && (hadNone || hasLeft);
  });
  for (const person of idle) cast.idle.add(person);
  return idle.length > 0 ? [sheetRule("noShifts", { who: cast.names(idle), evidence: past.say.noShifts })] : [];
}

/** The log of the number of ways to pick some of the people. */
const logWays = (all: number, some: number): number => sum(range(some).map((k) => Math.log((all - k) / (k + 1))));

/** A run of shifts is given as one, so its second and later days count for half. */
function independenceOf({ latest }: Past, people: readonly number[], mask: Mask): number {
  const runs = latest.runs(mask, people);
  return 0.5 + runs.length / (2 * sum(runs.map(({ length }) => length)) || 1);
}

const neverWorks = (past: Past, person: number, mask: Mask, prior: number): Habit => ({
  prior,
  independence: independenceOf(past, [person], past.onWard),
  luck: ["shifts"],
  unit: "shifts",
  count: (month) => ({ trials: month.times(person, past.onWard), broken: month.times(person, mask) }),
});

/** Those who do not work a part of the day. The split is judged over the whole ward, and then each of the others alone. */
function exempt(past: Past, people: readonly number[], { mask }: Shifts): Map<number, Verdict> {
  const share = past.latest.crews(mask).reduce((a, b) => a + b, 0) / sum(past.latest.crews(past.onWard));
  const never = people.filter(
    (person) => past.ever(person, mask) === 0 && share * past.ever(person, past.onWard) >= 0.7,
  );
  const together = weigh(
    {
      prior: PRIOR.likely - logWays(people.length, never.length),
      independence: independenceOf(past, people, mask),
      luck: ["shifts"],
      unit: "shifts",
      count: (month) => ({
        trials: sum(month.crews(mask)),
        broken: totalOf(never.map((person) => neverWorks(past, person, mask, 0).count(month))).broken,
      }),
    },
    past,
  );
  return new Map(
    people.flatMap((person) => {
      const own = (): Verdict | undefined => weigh(neverWorks(past, person, mask, PRIOR.uncommon), past);
      const verdict = together && never.includes(person) ? { ...together, evidence: past.say.neverHad } : own();
      return verdict && verdict.importance !== "medium" ? [[person, verdict] as const] : [];
    }),
  );
}

/** The few shifts that she keeps to, if there are any: her one or two marks, or else her one part of the day. */
function onlyShifts(
  past: Past,
  person: number,
  spared: readonly Shifts[],
): (Verdict & { shifts: string[] }) | undefined {
  const has = ({ mask }: Shifts): boolean =>
    past.latest.times(person, mask) > 0.1 * past.latest.times(person, past.onWard);
  const parts = past.parts.filter(has);
  const [part] = parts;
  if (!part || parts.length > 1) return undefined;
  const mornings = past.shifts.filter(
    ({ role, typedOnly }) => role === "morning" && !typedOnly && part.part === "night",
  );
  const keepsTo = (names: string[], left: Mask, prior: number): ReturnType<typeof onlyShifts> => {
    const shifts = [...names, ...mornings.map(({ id }) => id)];
    const verdict = weigh(neverWorks(past, person, without(left, past.named(shifts).mask), prior), past);
    return verdict && verdict.importance !== "medium" ? { ...verdict, shifts } : undefined;
  };
  const marks = part.marks.filter(has).flatMap(({ names }) => names);
  const [main] = part.marks;
  // Never having had the rarer marks of her part is no habit. Never having had its main one is.
  const byMark = main && !has(main) && marks.length > 0 && marks.length <= 2 && keepsTo(marks, past.onWard, PRIOR.rare);
  if (byMark) return byMark;
  const isSparedTheRest = past.parts.every((other) => other === part || spared.includes(other));
  return past.parts.length > 2 || (past.parts.length === 2 && !(isSparedTheRest && part.part === "day"))
    ? keepsTo(part.names, past.onWard, isSparedTheRest ? PRIOR.even : PRIOR.uncommon)
    : undefined;
}

export function repertoireHabits(past: Past, cast: Cast): SheetRule[] {
  const people = cast.rostered.filter((person) => past.ever(person, past.onWard) > 0);
  const exemptions = past.parts.map((part) => ({
    part,
    verdicts: past.parts.length > 1 ? exempt(past, people, part) : new Map<number, Verdict>(),
  }));
  const only = people.flatMap((person) => {
    const spared = exemptions.filter(({ verdicts }) => verdicts.has(person)).map(({ part }) => part);
    const found = onlyShifts(past, person, spared);
    return found ? [{ person, ...found }] : [];
  });
  for (const { part, verdicts } of exemptions) {
    const elsewhere = only
      .filter(({ person }) => past.latest.times(person, part.mask) === 0)
      .map(({ person }) => person);
    cast.spared.set(part.part, new Set([...verdicts.keys(), ...elsewhere]));
  }
  const isSettled = (person: number): boolean => only.some((one) => one.person === person && one.importance === "must");
  return [
    ...alike(only, ({ shifts, importance }) => [shifts, importance]).map(
      ({ people: some, shifts, importance, evidence }) =>
        sheetRule("only", {
          who: cast.who(some, past.say.groups.only(shifts.join("/").replace(/[()]/g, ""))),
          shifts,
          importance,
          evidence: some.length > 1 ? past.say.neverElse : evidence,
        }),
    ),
    ...exemptions.flatMap(({ part, verdicts }) => {
      const found = [...verdicts]
        .filter(([person]) => !isSettled(person))
        .map(([person, verdict]) => ({ person, ...verdict }));
      return alike(found, ({ importance }) => importance).map(({ people: some, importance, evidence }) =>
        sheetRule("avoids", {
          who: cast.who(some, past.say.groups.without(part.part)),
          shifts: part.names,
          importance,
          evidence,
        }),
      );
    }),
  ];
}
