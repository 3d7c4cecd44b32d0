/** Shifts, days and loads that a person has never had. */
import { countOf, groupBy, mean, unique } from "../../../shared/lists.ts";
import { sheetRule } from "../../rules/index.ts";
import { wordFor } from "../../texts/word-for.ts";
import { namesOfTypes } from "../../ward/day-types.ts";
import type { Shifts } from "../../ward/precedent.ts";
import { DAY_TYPES, HOLIDAY, type Sample } from "../../ward/sample.ts";
import { type Comparison, MARGIN, NEVER, type Unusual } from "./comparison.ts";

/** A load is unlike hers if it is out by this many days, and by this share. */
const LOAD = { days: 5, share: 0.35 };

/** One line for all the people of whom the same is said. */
function gathered<Found extends { person: number }>(
  found: readonly Found[],
  keyOf: (one: Found) => string,
  lineOf: (first: Found, people: number[]) => Unusual,
): Unusual[] {
  return [...groupBy(found, keyOf).values()].flatMap((same) =>
    same.slice(0, 1).map((first) => lineOf(first, unique(same.map(({ person }) => person)))),
  );
}

export function unusualShifts(sides: Comparison): Unusual[] {
  const { past, say } = sides;
  const reserved = new Set(
    [...past.parts, ...past.parts.flatMap(({ marks }) => marks)].filter(({ mask }) => past.isReserved(mask)),
  );
  const found = sides.people.flatMap((person) => {
    const had = past.ever(person, past.onWard);
    const isNew = (shifts: Shifts, enough: number): boolean =>
      past.shiftsMissed(person, shifts.mask) >= (reserved.has(shifts) ? 1 : enough) &&
      sides.cells(person, shifts.mask).length > 0;
    if (had === 0)
      return past.ever(person, past.off) >= 6 &&
        past.ever(person, past.work) === 0 &&
        sides.cells(person, past.onWard).length > 0
        ? [{ person, shifts: past.named(["work"]) }]
        : [];
    // Where several have never had a part of the day, that is no luck for any of them.
    const spared = (part: Shifts): number =>
      countOf(past.everybody, (other) => past.shiftsMissed(other, part.mask) >= 1);
    return past.parts
      .flatMap((part): Shifts[] =>
        isNew(part, 1) && (isNew(part, NEVER.kind) || spared(part) >= 0.25 * sides.people.length)
          ? [part]
          : part.marks.filter(
              (mark) => part.marks.length > 1 && past.ever(person, part.mask) > 0 && isNew(mark, NEVER.mark),
            ),
      )
      .map((shifts) => ({ person, shifts }));
  });
  return gathered(
    found,
    ({ shifts }) => String(shifts.names),
    ({ shifts }, people) => {
      const spots = people.flatMap((person) => sides.cells(person, shifts.mask));
      const who = sides.namesOf(people);
      return shifts.names[0] === "work"
        ? { spots, message: say.noShifts(who, spots.length), rule: sheetRule("noShifts", { who }) }
        : {
            spots,
            message: say.shift(who, sides.words(shifts), spots.length),
            rule: sheetRule("avoids", { who, shifts: shifts.names }),
          };
    },
  );
}

export function unusualWeekdays(sides: Comparison): Unusual[] {
  const { past, say } = sides;
  const found = sides.people.flatMap((person) => {
    const never = DAY_TYPES.filter((type) => type !== HOLIDAY && past.daysMissed(person, [type]) > 0);
    const weekend = past.daysMissed(person, [6, 0]) >= NEVER.weekend ? [6, 0] : [];
    const others = never.filter((type) => !weekend.includes(type));
    const types = [...(past.daysMissed(person, others) >= NEVER.weekday + others.length / 2 ? others : []), ...weekend];
    return sides.cells(person, past.onWard, types).length > 0 ? [{ person, types }] : [];
  });
  return gathered(
    found,
    ({ types }) => String(types),
    ({ types }, people) => {
      const spots = people.flatMap((person) => sides.cells(person, past.onWard, types));
      const [who, on] = [sides.namesOf(people), namesOfTypes(types)];
      const days = on.map((name) => wordFor(name, sides.texts));
      return {
        spots,
        message: say.days(who, days, spots.length),
        rule: sheetRule("avoids", { who, shifts: ["work"], on }),
      };
    },
  );
}

export function unusualTotals(sides: Comparison): Unusual[] {
  const { past, say } = sides;
  const { month } = sides.judged;
  const days = sides.days.length;
  const ofParts = past.parts.slice(1).flatMap((part) => {
    const max = Math.ceil(Math.max(...past.everybody.map((person) => past.mostInMonth(person, part.mask, days))));
    const over = sides.people.filter(
      (person) => month.times(person, part.mask) >= max + MARGIN && sides.cells(person, part.mask).length > 0,
    );
    const most = Math.max(...over.map((person) => month.times(person, part.mask)));
    const rule = sheetRule("count", { shifts: part.names, max, days });
    return over.length > 0
      ? [
          {
            spots: over.map((person) => ({ person })),
            message: say.most(sides.words(part), max, sides.namesOf(over), most),
            rule,
          },
        ]
      : [];
  });
  const loadIn = (sample: Sample, person: number): number[] => {
    const there = sample.times(person, past.there);
    return there >= 0.85 * sample.days.length ? [(sample.times(person, past.onWard) * days) / there] : [];
  };
  const loads = sides.people.flatMap((person) => {
    const [hers, [now]] = [past.months.flatMap((sample) => loadIn(sample, person)), loadIn(month, person)];
    const [min, max] = [Math.floor(Math.min(...hers)), Math.ceil(Math.max(...hers))];
    if (now === undefined || mean(hers) === 0 || sides.cells(person, past.there).length === 0) return [];
    if (Math.max(min - now, now - max) < Math.max(LOAD.days, LOAD.share * mean(hers))) return [];
    const who = sides.namesOf([person]);
    const rule = sheetRule("count", { who, shifts: ["work", "leave"], min, max, days, importance: "high" });
    return [
      { spots: [{ person }], message: say.load(who, Math.round(mean(hers)), month.times(person, past.onWard)), rule },
    ];
  });
  return [...ofParts, ...loads];
}
