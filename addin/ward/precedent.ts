import { range, sum } from "../../shared/lists.ts";
import { memoOn } from "../../shared/memo.ts";
import { daysBetween, weekdayOf } from "../../shared/ward/calendar.ts";
import { ANY, isWork, PARTS, type Part, partsStaffedBy, type ShiftRow, shiftFinder, shiftsMeant } from "./marks.ts";
import { type Month, rowOf, shiftsOfRow, stretchesElsewhere } from "./month.ts";
import { HOLIDAY, type Mask, type PastDay, Sample } from "./sample.ts";
import { keyOf } from "./spelling.ts";

/** Some shifts, with the names by which a rule means them. */
export interface Shifts {
  names: string[];
  mask: Mask;
}

/** A part of the day, with the marks that Wardsheet writes for it, commonest first. */
export interface StaffedPart extends Shifts {
  part: Part;
  marks: Shifts[];
}

export interface PrecedentSources {
  /** Finished, latest first. */
  months: readonly Month[];
  /** These come first among the people, in this order. Everybody else in the months follows. */
  names: readonly string[];
  shifts: readonly ShiftRow[];
  holidays: ReadonlySet<string>;
}

/** A mark is some people's own if no more than this share of the ward have had it, and they this often a month. */
const RESERVED = { share: 0.5, times: 3 };

/** What she has done: the ward's finished months, ready to be counted. It knows the marks, and no rules. */
export class Precedent {
  /** Latest first. */
  readonly months: Sample[];
  readonly names: string[];
  readonly everybody: number[];
  readonly shifts: readonly ShiftRow[];
  /** Work on the ward; any work; a day off; and any day on which she was the ward's to roster. */
  readonly onWard: Mask;
  readonly work: Mask;
  readonly off: Mask;
  readonly there: Mask;
  readonly parts: StaffedPart[];
  private readonly holidays: ReadonlySet<string>;
  private readonly indexOf: ReadonlyMap<string, number>;
  private readonly tallies = new Map<string, number[]>();
  private readonly runLengths = new Map<string, number[]>();
  private readonly keyOfMask = memoOn((mask: Mask) => ({ key: mask.join("") }));

  constructor({ months, names, shifts, holidays }: PrecedentSources) {
    const all = [...names, ...months.flatMap(({ people }) => people.map(({ id }) => id))];
    const keys = new Set<string>();
    this.names = all.filter((name) => !keys.has(keyOf(name)) && keys.add(keyOf(name)));
    this.everybody = range(this.names.length);
    this.shifts = shifts;
    this.holidays = holidays;
    this.indexOf = new Map(shifts.map(({ id }, index) => [id, index]));
    const find = shiftFinder(shifts);
    this.months = months.map((month) =>
      this.sampleOf(
        month.dates,
        this.names.map((name) => shiftsOfRow(rowOf(month, name)?.marks ?? [], find)),
      ),
    );
    this.work = this.where(({ role }) => isWork(role));
    this.onWard = this.where(({ role }) => isWork(role) && role !== "duty");
    this.off = this.where(({ role }) => role === "off");
    this.there = this.where(({ role }) => role === "off" || (isWork(role) && role !== "duty"));
    this.parts = PARTS.flatMap((part) => {
      const filled = shifts.filter((shift) => !shift.typedOnly && partsStaffedBy(shift).includes(part));
      const [whole, marks] = [this.named([ANY[part]]), filled.map(({ id }) => this.named([id]))];
      const sole = marks.find(({ mask }) => String(mask) === String(whole.mask));
      return marks.length > 0 ? [{ ...(sole ?? whole), part, marks }] : [];
    });
  }

  daysOf(dates: readonly string[]): PastDay[] {
    return dates.map((date) => ({
      date,
      number: daysBetween("1970-01-01", date),
      weekday: weekdayOf(date),
      type: this.holidays.has(date) ? HOLIDAY : weekdayOf(date),
    }));
  }

  /** Rows of shift ids, in the order of `names`. */
  sampleOf(dates: readonly string[], rows: readonly (readonly (string | undefined)[])[]): Sample {
    const [nothing, elsewhere] = [this.shifts.length, this.shifts.length + 1];
    const indexes = rows.map((ids) => {
      const row = new Uint8Array(dates.length);
      for (let day = 0; day < row.length; day++) row[day] = this.indexOf.get(ids[day] ?? "") ?? nothing;
      for (const { start, length } of stretchesElsewhere(ids, this.shifts)) row.fill(elsewhere, start, start + length);
      return row;
    });
    return new Sample(this.daysOf(dates), indexes, elsewhere + 1);
  }

  /** A mask has two more places than there are shifts: for a cell that says nothing, and for time spent elsewhere. */
  where(test: (shift: ShiftRow) => boolean): Mask {
    return Uint8Array.from([...this.shifts.map(test), false, false], Number);
  }

  /** Here `off` is a day off, and not leave. */
  named(names: string[]): Shifts {
    const ids = shiftsMeant(names, this.shifts);
    const inClass = ({ role }: ShiftRow): boolean =>
      isWork(role) ? ids.includes("work") : role === "off" && ids.includes("off");
    return { names, mask: this.where((shift) => ids.includes(shift.id) || inClass(shift)) };
  }

  idsIn(mask: Mask): string[] {
    return this.shifts.filter((_, shift) => mask[shift]).map(({ id }) => id);
  }

  /** How often she has had one of these shifts, in all months. */
  ever(person: number, mask: Mask, types?: readonly number[]): number {
    return this.tally(mask, types)[person] ?? 0;
  }

  /** The same for the whole ward. */
  total(mask: Mask, types?: readonly number[]): number {
    return sum(this.tally(mask, types));
  }

  crews(mask: Mask, types?: readonly number[], months: readonly Sample[] = this.months): number[] {
    return months.flatMap((month) => month.crewsOn(mask, types));
  }

  /** If she has never had one of these shifts: how many luck would have given her. Otherwise 0. */
  shiftsMissed(person: number, mask: Mask): number {
    if (this.ever(person, mask) > 0) return 0;
    return (this.ever(person, this.onWard) * this.total(mask)) / (this.total(this.onWard) || 1);
  }

  /** If she has never worked on these types of day: how many luck would have given her. Otherwise 0. */
  daysMissed(person: number, types: readonly number[]): number {
    if (this.ever(person, this.onWard, types) > 0) return 0;
    const wards = this.total(this.onWard, types) / (this.total(this.there, types) || 1);
    const hers = this.ever(person, this.onWard) / (this.ever(person, this.there) || 1);
    return this.ever(person, this.there, types) * Math.min(wards, hers);
  }

  /** If `then` has never followed `first`: how often it would have by luck. Otherwise undefined. */
  pairsMissed(first: Mask, then: Mask): number | undefined {
    if (this.months.some((month) => month.pairs(first, then) > 0)) return undefined;
    return (this.total(first) * this.total(then)) / (this.total(this.there) || 1);
  }

  /** Only some people have these shifts, and they have them often. */
  isReserved(mask: Mask): boolean {
    const workers = this.everybody.filter((person) => this.ever(person, this.onWard) > 0);
    const holders = workers.filter((person) => this.ever(person, mask) > 0).length;
    return (
      holders <= RESERVED.share * workers.length && this.total(mask) >= RESERVED.times * holders * this.months.length
    );
  }

  /** The lengths of all runs of these shifts. */
  runs(mask: Mask): number[] {
    const { key } = this.keyOfMask(mask);
    const lengths =
      this.runLengths.get(key) ??
      this.months.flatMap((month) => month.runs(mask, this.everybody).map(({ length }) => length));
    this.runLengths.set(key, lengths);
    return lengths;
  }

  /** The most of these shifts that she has had in a month, scaled to one of so many days. */
  mostInMonth(person: number, mask: Mask, days: number): number {
    return Math.max(0, ...this.months.map((month) => (month.times(person, mask) * days) / month.days.length));
  }

  private tally(mask: Mask, types?: readonly number[]): number[] {
    const key = `${this.keyOfMask(mask).key} ${types}`;
    const tally =
      this.tallies.get(key) ??
      this.everybody.map((person) => sum(this.months.map((month) => month.times(person, mask, types))));
    this.tallies.set(key, tally);
    return tally;
  }
}

let last: { months: readonly Month[]; key: string; precedent: Precedent } | undefined;

/** An edit of the month in hand leaves her past as it was, with all that has been counted in it. */
export function precedentOf(sources: PrecedentSources): Precedent {
  const { months, names, shifts, holidays } = sources;
  const key = JSON.stringify([names, shifts, [...holidays], months.length]);
  if (last?.key !== key || last.months.some((month, age) => month !== months[age]))
    last = { months, key, precedent: new Precedent(sources) };
  return last.precedent;
}
