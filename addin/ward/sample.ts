import { groupBy, range } from "../../shared/lists.ts";
import type { Random } from "../../shared/random.ts";

/** 0 is Sunday, 6 is Saturday, and a holiday is 7. */
export const HOLIDAY = 7;
export const DAY_TYPES = range(HOLIDAY + 1);

export interface PastDay {
  date: string;
  /** Days since 1970. */
  number: number;
  weekday: number;
  /** One of DAY_TYPES. */
  type: number;
}

export interface Run {
  person: number;
  start: number;
  length: number;
}

/** Some of the ward's shifts: by index, 1 where it is meant. */
export type Mask = Uint8Array;

/** One month's cells as indexes into the ward's shifts: as she made it, or shuffled. Its totals are counted once. */
export class Sample {
  private byDay: Int32Array | undefined;
  private byPerson: Int32Array | undefined;
  private byPair: Int32Array | undefined;

  constructor(
    readonly days: readonly PastDay[],
    /** By person and day. */
    readonly rows: readonly Uint8Array[],
    private readonly shifts: number,
  ) {}

  row(person: number): Uint8Array {
    return this.rows[person]!;
  }

  /** By day: how many have one of these shifts, of the whole ward or of some people. */
  crews(mask: Mask, people?: readonly number[]): number[] {
    if (people) {
      const crews = this.days.map(() => 0);
      for (const person of people) {
        const row = this.row(person);
        for (let day = 0; day < row.length; day++) crews[day]! += mask[row[day]!]!;
      }
      return crews;
    }
    this.byDay ??= this.tally(this.days.length, (_, day) => day);
    return this.days.map((_, day) => this.total(this.byDay!, day, mask));
  }

  crewsOn(mask: Mask, types: readonly number[] = DAY_TYPES, people?: readonly number[]): number[] {
    return this.crews(mask, people).filter((_, day) => types.includes(this.days[day]!.type));
  }

  /** These people's unbroken runs of these shifts. */
  runs(mask: Mask, people: readonly number[]): Run[] {
    const runs: Run[] = [];
    for (const person of people) {
      const row = this.row(person);
      for (let start = 0, end = 0; start < row.length; start = end + 1) {
        for (end = start; end < row.length && mask[row[end]!]; ) end++;
        if (end > start) runs.push({ person, start, length: end - start });
      }
    }
    return runs;
  }

  /** How often she has one of these shifts on these types of day. */
  times(person: number, mask: Mask, types: readonly number[] = DAY_TYPES): number {
    const slotOf = (one: number, type: number): number => one * DAY_TYPES.length + type;
    this.byPerson ??= this.tally(slotOf(this.rows.length, 0), (one, day) => slotOf(one, this.days[day]!.type));
    return types.reduce((times, type) => times + this.total(this.byPerson!, slotOf(person, type), mask), 0);
  }

  /** How often anybody has one of `then` on the day after one of `first`. */
  pairs(first: Mask, then: Mask): number {
    this.byPair ??= this.tally(this.shifts + 1, (person, day) => this.rows[person]![day - 1] ?? this.shifts);
    return first.reduce((pairs, isMeant, shift) => pairs + (isMeant ? this.total(this.byPair!, shift, then) : 0), 0);
  }

  /** The same month with its cells traded at random within each pool. A pool of −1 stays put. */
  shuffled(random: Random, along: "day" | "person", poolOf: (shift: number, person: number) => number): Sample {
    const rows = this.rows.map((row) => row.slice());
    const [lines, length] = along === "day" ? [this.days.length, rows.length] : [rows.length, this.days.length];
    for (let line = 0; line < lines; line++) {
      const pools: number[][] = [];
      for (let at = 0; at < length; at++) {
        const [person, day] = along === "day" ? [at, line] : [line, at];
        const pool = poolOf(rows[person]![day]!, person);
        if (pool < 0) continue;
        pools[pool] ??= [];
        const other = pools[pool][random.below(pools[pool].push(at))]!;
        const [otherPerson, otherDay] = along === "day" ? [other, line] : [line, other];
        const shift = rows[person]![day]!;
        rows[person]![day] = rows[otherPerson]![otherDay]!;
        rows[otherPerson]![otherDay] = shift;
      }
    }
    return new Sample(this.days, rows, this.shifts);
  }

  /** The same crews, on other dates of the same pool. */
  redated(random: Random, poolOf: (day: PastDay) => unknown): Sample {
    const pools = groupBy(this.days, poolOf);
    const days = this.days.flatMap((day) => {
      const left = pools.get(poolOf(day)) ?? [];
      return left.splice(random.below(left.length), 1);
    });
    return Object.assign(new Sample(days, this.rows, this.shifts), { byDay: this.byDay });
  }

  /** The places of the days of each whole week. */
  weeks(firstWeekday: number): number[][] {
    const weekOf = (day: number): number => Math.floor((day - firstWeekday + (this.days[0]?.weekday ?? 0)) / 7);
    return [...groupBy(range(this.days.length), weekOf).values()].filter(({ length }) => length === 7);
  }

  /** Indexed by `slot * shifts + shift`. */
  private tally(slots: number, slotOf: (person: number, day: number) => number): Int32Array {
    const counts = new Int32Array(slots * this.shifts);
    this.rows.forEach((row, person) => {
      for (let day = 0; day < row.length; day++) counts[slotOf(person, day) * this.shifts + row[day]!]!++;
    });
    return counts;
  }

  private total(counts: Int32Array, slot: number, mask: Mask): number {
    let total = 0;
    for (let shift = 0; shift < this.shifts; shift++) if (mask[shift]) total += counts[slot * this.shifts + shift]!;
    return total;
  }
}
