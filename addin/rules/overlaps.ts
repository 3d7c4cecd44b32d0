import { unique } from "../../shared/lists.ts";
import type { MarkSets } from "./mark-sets.ts";

/** Shifts that share no more than this, in minutes, only meet at a handover. */
const HANDOVER = 60;

const isPartOf = (some: readonly string[], all: readonly string[]): boolean => some.every((id) => all.includes(id));

const distinct = (sets: readonly string[][]): string[][] => [
  ...new Map(sets.map((set) => [set.join("\n"), set])).values(),
];

/** For a rule that holds shift by shift: each shift that it names, with the marks that count as that one. */
export const eachShift = (names: readonly string[], marks: MarkSets): string[][] =>
  (names.length === 0 || names.includes("work") ? marks.filledIn(["work"]) : names).map((name) => marks.meant([name]));

/** The largest sets of these shifts whose people are on the ward together. Where shifts have times, the times decide. */
export function onTogether(names: readonly string[], marks: MarkSets): string[][] {
  const named = eachShift(names, marks);
  const timed = unique(named.flat()).flatMap((id) => {
    const span = marks.spanOf(id);
    return span ? [{ id, ...span }] : [];
  });
  const byTimes = timed.map(({ from: time }) =>
    timed.filter(({ from, to }) => from <= time && time + HANDOVER < to).map(({ id }) => id),
  );
  const byName = named.filter((ids) => ids.some((id) => !marks.spanOf(id)));
  const sets = distinct([...byName, ...byTimes]);
  return sets.filter(
    (set) => set.length > 0 && !sets.some((other) => other.length > set.length && isPartOf(set, other)),
  );
}

/** For each stretch of a shift, the shifts that are on throughout it. Undefined if the shift has no times. */
export function alongside(id: string, marks: MarkSets): string[][] | undefined {
  const own = marks.spanOf(id);
  if (!own) return undefined;
  const timed = marks.idsIn(["work"]).flatMap((other) => {
    const span = marks.spanOf(other);
    return span && (other === id || !marks.duty.includes(other)) ? [{ id: other, ...span }] : [];
  });
  const edges = timed.flatMap(({ from, to }) => [from, to]).filter((time) => time >= own.from && time <= own.to);
  const times = unique(edges).sort((a, b) => a - b);
  // She may be alone for a handover at either end.
  const [first, last] =
    own.to - own.from > 2 * HANDOVER ? [own.from + HANDOVER, own.to - HANDOVER] : [own.from, own.to];
  const sets = distinct(
    times.flatMap((start, k) => {
      const end = times[k + 1];
      if (end === undefined || end <= first || start >= last) return [];
      return [timed.filter(({ from, to }) => from <= start && end <= to).map((shift) => shift.id)];
    }),
  );
  return sets.filter((set) => !sets.some((other) => other.length < set.length && isPartOf(other, set)));
}
