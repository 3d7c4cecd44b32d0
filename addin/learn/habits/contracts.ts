/** How much each person works, and who works alike. */
import { maxBy, mean, median, runsOf, sum } from "../../../shared/lists.ts";
import { spanOf } from "../../../shared/ward/shift.ts";
import { LONG_LEAVE } from "../../ward/month.ts";
import type { Sample } from "../../ward/sample.ts";
import type { Cast } from "../cast.ts";
import type { Past } from "../past.ts";

/** People who work about as much as each other. */
export interface Contract {
  who: string[];
  people: number[];
}

/** Loads this many days a month apart are different contracts, and one contract is no wider than this. */
const CONTRACT = { gap: 2.5, width: 6, near: 0.82 };
/** A month tells a person's load if she was there for this share of it, hints at it from this share, and no more than this was spent elsewhere. */
const PRESENT = { tells: 0.9, hints: 0.35, lent: 0.15 };

/** Measures loads: in days, or in hours where every shift's length is known. */
export class Loads {
  /** By shift; undefined unless all are known. */
  readonly hours: number[] | undefined;
  private readonly isLeave: Uint8Array;

  constructor(private readonly past: Past) {
    const { shifts } = past;
    this.isLeave = past.where(({ role }) => role === "leave" || role === "absence");
    const lengths = shifts.map((shift, index) => {
      const timed = shift.start ? shift : (shifts.find(({ id }) => id === shift.countsAs) ?? shift);
      const span = spanOf(timed);
      return past.onWard[index] ? (timed.hours ?? (span && (span.to - span.from) / 60)) : 0;
    });
    this.hours = lengths.every((length) => length !== undefined) ? lengths : undefined;
  }

  /** The share of the month for which she was the ward's: not on long leave, or yet to join. */
  presence(month: Sample, person: number): number {
    return (
      (month.times(person, this.past.off) + month.times(person, this.past.work) + this.shortLeave(month, person)) /
      month.days.length
    );
  }

  tells(month: Sample, person: number): boolean {
    const lent = month.times(person, this.past.work) - month.times(person, this.past.onWard);
    return this.presence(month, person) >= PRESENT.tells && lent <= PRESENT.lent * month.days.length;
  }

  /** Her days of work, with odd days of leave and training counted in, for a month as long as the latest. */
  days(month: Sample, person: number): number {
    const paid = month.times(person, this.past.work) + this.shortLeave(month, person);
    return (paid / this.presence(month, person) / month.days.length) * this.past.latest.days.length;
  }

  /** Undefined unless she was there throughout. */
  hoursWorked(month: Sample, person: number): number | undefined {
    const isThere = month.times(person, this.past.there) === month.days.length;
    const total =
      isThere && this.hours
        ? month.row(person).reduce((hours, shift) => hours + (this.hours?.[shift] ?? 0), 0)
        : undefined;
    return total && (total / month.days.length) * this.past.latest.days.length;
  }

  /** Her latest months that tell, as far back as her contract was the same. */
  telling(person: number): Sample[] {
    const months = this.past.months.slice(0, 3).filter((month) => this.tells(month, person));
    const [latest] = months;
    return months.filter(
      (month) => latest && Math.abs(this.days(month, person) - this.days(latest, person)) <= CONTRACT.gap + 1,
    );
  }

  /** Her usual load; undefined for somebody who has hardly been there. */
  level(person: number): number | undefined {
    const told = this.telling(person);
    const hints = this.past.months.slice(0, 3).filter((month) => this.presence(month, person) >= PRESENT.hints);
    const months = told.length > 0 ? told : hints;
    return months.length > 0 ? mean(months.map((month) => this.days(month, person))) : undefined;
  }

  private shortLeave(month: Sample, person: number): number {
    if (month.times(person, this.isLeave) === 0) return 0;
    const blocks = runsOf([...month.row(person)], (shift) => this.isLeave[shift]);
    return sum(blocks.map(({ length }) => (length < LONG_LEAVE ? length : 0)));
  }
}

interface Level {
  person: number;
  level: number;
}

const levelsOf = (people: readonly Level[]): number[] => people.map(({ level }) => level);

/** Cuts sorted loads at their widest gap, for as long as that is a real one or the stretch is too wide. */
function byGaps(sorted: readonly Level[]): Level[][] {
  const levels = levelsOf(sorted);
  const gapAt = (at: number): number => (levels[at] ?? 0) - (levels[at - 1] ?? Infinity);
  const cut = maxBy(levels.keys(), gapAt) ?? 0;
  const isOne = gapAt(cut) < CONTRACT.gap && Math.max(...levels) - Math.min(...levels) <= CONTRACT.width;
  return isOne ? [[...sorted]] : [sorted.slice(0, cut), sorted.slice(cut)].flatMap(byGaps);
}

/** Loads that luck has spread out are one contract again. Two tight clusters, or two far apart, are not. */
function joined(clusters: readonly Level[][]): Level[][] {
  const isTight = (some: Level[]): boolean =>
    some.length >= 3 && Math.max(...levelsOf(some)) - Math.min(...levelsOf(some)) <= CONTRACT.gap;
  const isNear = (lower: Level[], upper: Level[]): boolean =>
    median(levelsOf(lower)) >= CONTRACT.near * median(levelsOf(upper)) && !(isTight(lower) && isTight(upper));
  const at = clusters.findIndex((upper, k) => k > 0 && isNear(clusters[k - 1] ?? [], upper));
  return at < 0 ? [...clusters] : joined(clusters.toSpliced(at - 1, 2, clusters.slice(at - 1, at + 1).flat()));
}

/** By a column that explains the loads, if there is one; otherwise by the gaps between them. */
export function contractsOf(past: Past, cast: Cast, loads: Loads): Contract[] {
  const people = cast.ordinary;
  const known = people
    .flatMap((person) => (loads.telling(person).length > 0 ? [{ person, level: loads.level(person) ?? 0 }] : []))
    .sort((a, b) => a.level - b.level);
  if (known.length === 0) return [];
  for (const { groups, isContract } of cast.groupings.toSorted((a, b) => Number(b.isContract) - Number(a.isContract))) {
    const classes = groups.map((group) => known.filter(({ person }) => cast.members(group).includes(person)));
    const middles = classes.filter(({ length }) => length > 0).map((some) => median(levelsOf(some)));
    const explained = classes.flatMap((some) =>
      some.filter(({ level }) => Math.abs(level - median(levelsOf(some))) <= CONTRACT.gap),
    );
    if (
      explained.length === known.length &&
      middles.length === groups.length &&
      Math.max(...middles) - Math.min(...middles) >= (isContract ? 1 : CONTRACT.gap)
    )
      return groups.map((group) => {
        const members = people.filter((person) => cast.members(group).includes(person));
        return { who: cast.who(members, group), people: members };
      });
  }
  const clusters = joined(byGaps(known)).map((some) => ({
    level: median(levelsOf(some)),
    people: some.map(({ person }) => person),
  }));
  const largest = maxBy(clusters, (cluster) => cluster.people.length);
  for (const person of people.filter((one) => loads.telling(one).length === 0)) {
    // Part of a month is a rough guide, so only a clear difference puts her outside the usual contract.
    const level = loads.level(person);
    const distance = (cluster: (typeof clusters)[number]): number =>
      Math.abs(cluster.level - (level ?? 0)) - (cluster === largest ? CONTRACT.gap : 0);
    (level === undefined ? largest : maxBy(clusters, (cluster) => -distance(cluster)))?.people.push(person);
  }
  return clusters.map(({ level, people: members }) => {
    const inOrder = members.toSorted((a, b) => a - b);
    return { who: cast.whoBar(inOrder, past.say.groups.load(Math.round(level))), people: inOrder };
  });
}
