/** The second route. It knows no rules: it sets a month beside her own, and names what she has never done. */
import { countOf, groupBy, mean, range, shareOf, unique } from "../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../rules/index.ts";
import type { Texts } from "../texts/index.ts";
import { wordFor } from "../texts/word-for.ts";
import { namesOfTypes, REST_DAYS, WORKDAYS } from "../ward/day-types.ts";
import type { Precedent, Shifts } from "../ward/precedent.ts";
import { DAY_TYPES, HOLIDAY, type Mask, type Sample } from "../ward/sample.ts";

/** A cell, or a whole day, or a whole row. */
export interface Spot {
  person?: number;
  day?: number;
}

export interface Unusual {
  message: string;
  spots: Spot[];
  /** What would keep it from happening again. */
  rule: SheetRule;
}

export interface Judged {
  month: Sample;
  /** Each person's shift on the day before the first. */
  eves: readonly (number | undefined)[];
  /** What she typed herself is her own choice. */
  isHers(person: number, day: number): boolean;
}

/** "Never" is worth saying once luck would have done it this often: for a kind of shift, a single mark, a weekday. */
const NEVER = { kind: 3, mark: 5, weekend: 2.5, weekday: 4.5 };
/** A limit is one that she leans on if this share of her days or runs reach it. Any other must be passed by a margin. */
const LEANED_ON = 0.25;
const MARGIN = 2;
/** A load is unlike hers if it is out by this many days, and by this share. */
const LOAD = { days: 5, share: 0.35 };

class Comparison {
  private readonly say: Texts["unusual"];
  private readonly people: number[];
  private readonly days: number[];

  constructor(
    private readonly past: Precedent,
    private readonly judged: Judged,
    private readonly texts: Texts,
  ) {
    this.say = texts.unusual;
    this.people = range(judged.month.rows.length);
    this.days = range(judged.month.days.length);
  }

  crews(): Unusual[] {
    const { past } = this;
    const marks = past.parts.flatMap(({ marks: some }) => (some.length > 1 ? some : []));
    const wholes = past.parts.flatMap((part) => this.crewsOf(part, true));
    const named = new Set(wholes.flatMap(({ spots }) => spots.map(({ day }) => day)));
    const singles = [...groupBy(marks, ({ names }) => names[0]).values()].flatMap(([mark]) =>
      mark ? this.crewsOf(mark, false) : [],
    );
    return [...wholes, ...singles.filter(({ spots }) => spots.some(({ day }) => !named.has(day)))];
  }

  shifts(): Unusual[] {
    const { past, say } = this;
    const reserved = new Set(
      [...past.parts, ...past.parts.flatMap(({ marks }) => marks)].filter(({ mask }) => past.isReserved(mask)),
    );
    const found = this.people.flatMap((person) => {
      const had = past.ever(person, past.onWard);
      const isNew = (shifts: Shifts, enough: number): boolean =>
        past.shiftsMissed(person, shifts.mask) >= (reserved.has(shifts) ? 1 : enough) &&
        this.cells(person, shifts.mask).length > 0;
      if (had === 0)
        return past.ever(person, past.off) >= 6 &&
          past.ever(person, past.work) === 0 &&
          this.cells(person, past.onWard).length > 0
          ? [{ person, shifts: past.named(["work"]) }]
          : [];
      // Where several have never had a part of the day, that is no luck for any of them.
      const spared = (part: Shifts): number =>
        countOf(past.everybody, (other) => past.shiftsMissed(other, part.mask) >= 1);
      return past.parts
        .flatMap((part): Shifts[] =>
          isNew(part, 1) && (isNew(part, NEVER.kind) || spared(part) >= 0.25 * this.people.length)
            ? [part]
            : part.marks.filter(
                (mark) => part.marks.length > 1 && past.ever(person, part.mask) > 0 && isNew(mark, NEVER.mark),
              ),
        )
        .map((shifts) => ({ person, shifts }));
    });
    return this.gathered(
      found,
      ({ shifts }) => String(shifts.names),
      ({ shifts }, people) => {
        const spots = people.flatMap((person) => this.cells(person, shifts.mask));
        const who = this.namesOf(people);
        return shifts.names[0] === "work"
          ? { spots, message: say.noShifts(who, spots.length), rule: sheetRule("noShifts", { who }) }
          : {
              spots,
              message: say.shift(who, this.words(shifts), spots.length),
              rule: sheetRule("avoids", { who, shifts: shifts.names }),
            };
      },
    );
  }

  weekdays(): Unusual[] {
    const { past, say } = this;
    const found = this.people.flatMap((person) => {
      const never = DAY_TYPES.filter((type) => type !== HOLIDAY && past.daysMissed(person, [type]) > 0);
      const weekend = past.daysMissed(person, [6, 0]) >= NEVER.weekend ? [6, 0] : [];
      const others = never.filter((type) => !weekend.includes(type));
      const types = [
        ...(past.daysMissed(person, others) >= NEVER.weekday + others.length / 2 ? others : []),
        ...weekend,
      ];
      return this.cells(person, past.onWard, types).length > 0 ? [{ person, types }] : [];
    });
    return this.gathered(
      found,
      ({ types }) => String(types),
      ({ types }, people) => {
        const spots = people.flatMap((person) => this.cells(person, past.onWard, types));
        const [who, on] = [this.namesOf(people), namesOfTypes(types)];
        const days = on.map((name) => wordFor(name, this.texts));
        return {
          spots,
          message: say.days(who, days, spots.length),
          rule: sheetRule("avoids", { who, shifts: ["work"], on }),
        };
      },
    );
  }

  sequences(): Unusual[] {
    const { past, say, judged } = this;
    const mornings = past.shifts
      .filter(({ role, typedOnly }) => role === "morning" && !typedOnly)
      .map(({ id }) => past.named([id]));
    const kinds = [...past.parts, ...mornings, past.named(["off"])];
    const steps = [...kinds, ...past.parts.flatMap(({ marks }) => (marks.length > 1 ? marks : []))];
    const isLate = (step: Shifts): boolean =>
      mornings.includes(step) || past.parts.slice(1).some((part) => part === step);
    const named = new Set<string>();
    return steps
      .flatMap((first) =>
        steps.map((then) => ({ first, then, isKinds: kinds.includes(first) && kinds.includes(then) })),
      )
      .sort((a, b) => Number(b.isKinds) - Number(a.isKinds))
      .flatMap(({ first, then, isKinds }) => {
        const enough = !isKinds ? NEVER.mark : isLate(first) && then === past.parts[0] ? 1 : NEVER.kind;
        if ((past.pairsMissed(first.mask, then.mask) ?? 0) < enough) return [];
        const spots = this.people.flatMap((person) => {
          const row = judged.month.row(person);
          const isOurs = (day: number): boolean =>
            !judged.isHers(person, day) || (day > 0 && !judged.isHers(person, day - 1));
          return this.days
            .filter(
              (day) =>
                first.mask[row[day - 1] ?? judged.eves[person] ?? -1] && then.mask[row[day] ?? -1] && isOurs(day),
            )
            .filter((day) => !named.has(`${person} ${day}`) && named.add(`${person} ${day}`))
            .map((day) => ({ person, day }));
        });
        const [spot] = spots;
        if (!spot) return [];
        const message = say.sequence(this.words(first), this.words(then), this.placeOf(spot), spots.length);
        return [{ spots, message, rule: sheetRule("pattern", { sequence: [first.names, then.names] }) }];
      });
  }

  runs(): Unusual[] {
    const { past, judged } = this;
    const work = { names: ["work"], mask: past.onWard };
    return [work, ...past.parts.filter(({ part }) => part === "night")].flatMap((shifts) => {
      const lengths = past.runs(shifts.mask);
      const max = lengths.reduce((most, length) => Math.max(most, length), 0);
      const allowed = max + (countOf(lengths, (length) => length === max) >= 8 ? 0 : MARGIN - 1);
      const long = judged.month
        .runs(shifts.mask, this.people)
        .filter(
          ({ person, start, length }) =>
            length > allowed && range(length).some((day) => !judged.isHers(person, start + day)),
        )
        .sort((a, b) => b.length - a.length);
      const spots = long.map(({ person, start, length }) => ({ person, day: start + length - 1 }));
      if (!long[0] || !spots[0] || max === 0) return [];
      const message = this.say.run(this.words(shifts), max, this.placeOf(spots[0]), long[0].length, spots.length);
      return [{ spots, message, rule: sheetRule("run", { shifts: shifts.names, max }) }];
    });
  }

  totals(): Unusual[] {
    const { past, say } = this;
    const { month } = this.judged;
    const days = this.days.length;
    const ofParts = past.parts.slice(1).flatMap((part) => {
      const max = Math.ceil(Math.max(...past.everybody.map((person) => past.mostInMonth(person, part.mask, days))));
      const over = this.people.filter(
        (person) => month.times(person, part.mask) >= max + MARGIN && this.cells(person, part.mask).length > 0,
      );
      const most = Math.max(...over.map((person) => month.times(person, part.mask)));
      const rule = sheetRule("count", { shifts: part.names, max, days });
      return over.length > 0
        ? [
            {
              spots: over.map((person) => ({ person })),
              message: say.most(this.words(part), max, this.namesOf(over), most),
              rule,
            },
          ]
        : [];
    });
    const loadIn = (sample: Sample, person: number): number[] => {
      const there = sample.times(person, past.there);
      return there >= 0.85 * sample.days.length ? [(sample.times(person, past.onWard) * days) / there] : [];
    };
    const loads = this.people.flatMap((person) => {
      const [hers, [now]] = [past.months.flatMap((sample) => loadIn(sample, person)), loadIn(month, person)];
      const [min, max] = [Math.floor(Math.min(...hers)), Math.ceil(Math.max(...hers))];
      if (now === undefined || mean(hers) === 0 || this.cells(person, past.there).length === 0) return [];
      if (Math.max(min - now, now - max) < Math.max(LOAD.days, LOAD.share * mean(hers))) return [];
      const who = this.namesOf([person]);
      const rule = sheetRule("count", { who, shifts: ["work", "leave"], min, max, days, importance: "high" });
      return [
        { spots: [{ person }], message: say.load(who, Math.round(mean(hers)), month.times(person, past.onWard)), rule },
      ];
    });
    return [...ofParts, ...loads];
  }

  weekends(): Unusual[] {
    const { past, judged } = this;
    const weekendsIn = (month: Sample): (Required<Spot> & { isSplit: boolean })[] =>
      month.rows.flatMap((row, person) =>
        month.days.flatMap(({ weekday }, day) => {
          const [saturday = -1, sunday = -1] = [row[day], row[day + 1]];
          const worked = (past.onWard[saturday] ?? 0) + (past.onWard[sunday] ?? 0);
          return weekday === 6 && past.there[saturday] && past.there[sunday] && worked > 0
            ? [{ person, day, isSplit: worked === 1 }]
            : [];
        }),
      );
    const spots = weekendsIn(judged.month).filter(
      ({ person, day, isSplit }) => isSplit && !judged.isHers(person, day) && !judged.isHers(person, day + 1),
    );
    const hers = spots[0] ? past.months.flatMap(weekendsIn) : [];
    return spots[0] && hers.length >= 16 && !hers.some(({ isSplit }) => isSplit)
      ? [
          {
            spots,
            message: this.say.splitWeekend(this.placeOf(spots[0]), spots.length),
            rule: sheetRule("wholeWeekends", { importance: "high" }),
          },
        ]
      : [];
  }

  /** A crew is set beside those of workdays, or of rest days. */
  private crewsOf(shifts: Shifts, isWhole: boolean): Unusual[] {
    const { past, say } = this;
    const { month } = this.judged;
    const crews = month.crews(shifts.mask);
    const found = [WORKDAYS, REST_DAYS].flatMap((types) => {
      const hers = past.crews(shifts.mask, types);
      const [min, max] = [Math.min(...hers), Math.max(...hers)];
      const marginAt = (limit: number): number => (shareOf(hers, (crew) => crew === limit) >= LEANED_ON ? 1 : MARGIN);
      const isShort = (crew: number): boolean => crew <= min - marginAt(min) || (crew === 0 && min > 0 && isWhole);
      const isOver = (crew: number): boolean =>
        crew >= max + (min === max ? 1 : Math.max(MARGIN, max / 4)) && (isWhole || min === max);
      const on = (test: (crew: number) => boolean): number[] =>
        this.days.filter(
          (day) =>
            hers.length >= 6 &&
            types.includes(month.days[day]?.type ?? -1) &&
            test(crews[day] ?? 0) &&
            this.people.some((person) => !this.judged.isHers(person, day)),
        );
      return [
        { types, min, max, days: on(isShort), isShort: true },
        { types, min, max, days: on(isOver), isShort: false },
      ].filter(({ days }) => days.length > 0);
    });
    return [...groupBy(found, ({ min, max, isShort }) => `${min} ${max} ${isShort}`).values()].flatMap((same) =>
      same.slice(0, 1).map(({ min, max, isShort }) => {
        const days = same
          .flatMap((one) => one.days)
          .sort((a, b) => (isShort ? 1 : -1) * ((crews[a] ?? 0) - (crews[b] ?? 0)) || a - b);
        const all = past.crews(shifts.mask);
        const on =
          Math.min(...all) === min && Math.max(...all) === max ? [] : namesOfTypes(same.flatMap(({ types }) => types));
        const [worst = 0] = days;
        const hers = { shifts: this.words(shifts), on: on.map((name) => wordFor(name, this.texts)), min, max };
        return {
          spots: days.map((day) => ({ day })),
          message: say.crew(hers, this.placeOf({ day: worst }), crews[worst] ?? 0, days.length),
          rule: sheetRule("cover", { shifts: shifts.names, on, ...(isShort ? { min } : { max }) }),
        };
      }),
    );
  }

  /** Her cells that hold one of these shifts, and that she did not type herself. */
  private cells(person: number, mask: Mask, types: readonly number[] = DAY_TYPES): Spot[] {
    const { month, isHers } = this.judged;
    const row = month.row(person);
    return this.days
      .filter((day) => mask[row[day] ?? -1] && types.includes(month.days[day]?.type ?? -1) && !isHers(person, day))
      .map((day) => ({ person, day }));
  }

  /** One line for all the people of whom the same is said. */
  private gathered<Found extends { person: number }>(
    found: readonly Found[],
    keyOf: (one: Found) => string,
    lineOf: (first: Found, people: number[]) => Unusual,
  ): Unusual[] {
    return [...groupBy(found, keyOf).values()].flatMap((same) =>
      same.slice(0, 1).map((first) => lineOf(first, unique(same.map(({ person }) => person)))),
    );
  }

  private namesOf(people: readonly number[]): string[] {
    return people.flatMap((person) => this.past.names[person] ?? []);
  }

  private words({ names }: Shifts): string {
    return names.map((name) => this.say.kinds[name] ?? wordFor(name, this.texts)).join("/");
  }

  private placeOf({ person, day }: Spot): string[] {
    const date = this.judged.month.days[day ?? -1]?.date;
    return [...this.namesOf(person === undefined ? [] : [person]), ...(date ? [this.texts.date(date)] : [])];
  }
}

/** What a month has that none of hers had, the gravest first. */
export function unusualIn(judged: Judged, past: Precedent, texts: Texts): Unusual[] {
  if (past.months.length === 0) return [];
  const comparison = new Comparison(past, judged, texts);
  const found = [
    comparison.crews(),
    comparison.sequences(),
    comparison.shifts(),
    comparison.weekdays(),
    comparison.runs(),
    comparison.totals(),
    comparison.weekends(),
  ];
  return found.flat().map((one) => ({ ...one, rule: { ...one.rule, evidence: texts.unusual.evidence } }));
}
