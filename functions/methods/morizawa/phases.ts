import { countOf, mean, range } from "../../../shared/lists.ts";
import type { Random } from "../../../shared/random.ts";
import type { Shift } from "../../../shared/ward/shift.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import type { Work } from "../../solver/search/work.ts";
import { dayOffIn, shiftsIn } from "../outcome.ts";
import { type Draft, UNDECIDED } from "./draft.ts";

/** Keeps the candidates that are best by each key in turn. A later rule only breaks the ties of an earlier one. */
export function lexicographic<T>(candidates: readonly T[], keys: readonly ((candidate: T) => number)[]): T | undefined {
  return keys.reduce((left, keyOf) => {
    if (left.length < 2) return left;
    const values = left.map(keyOf);
    return left.filter((_, k) => values[k]! <= Math.min(...values) + 1e-9);
  }, candidates)[0];
}

/** The paper's ten phases, on a draft. It names them and their order; the keys that choose a nurse are ours. */
export class Phases {
  private readonly days: number[];
  private readonly all: number[];
  private readonly skilled: number[];
  private readonly off: number;
  /** By nurse: the cost of her best row as things stand. */
  private readonly costs: number[] = [];

  constructor(
    private readonly ward: Ward,
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    const skills = ward.problem.nurses.map(({ skill = 0 }) => skill);
    this.days = [...ward.days()];
    this.all = range(skills.length);
    this.skilled = this.all.filter((nurse) => skills[nurse]! > mean(skills) + 1e-9);
    this.off = dayOffIn(ward, "ten-phase");
  }

  /** Leaves every cell of the draft decided. */
  *run(): Work {
    const { ward, draft, all, skilled } = this;
    draft.clear();
    // A late shift that no day needs, such as the morning after a night, is left to follow from the others.
    const needed = (part: Shift["part"]): number[] =>
      shiftsIn(ward, part).filter((shift) => this.days.some((when) => this.needed(when, shift) > 0));
    const [day, evening, night] = [shiftsIn(ward, "day", undefined), needed("evening"), needed("night")];
    for (const nurse of all) this.costs[nurse] = draft.bestRow(nurse)?.cost ?? Infinity;
    this.topRequests(); // 1
    yield* this.each(day, (when, shift) => this.lacksSkilled(when, shift) && this.give(skilled, when, shift)); // 2
    for (const late of [evening, night])
      yield* this.each(late, (when, shift) => this.lacksSkilled(when, shift) && this.give(skilled, when, shift)); // 3, 4
    for (const late of [evening, night]) yield* this.each(late, (when, shift) => this.fillUp(all, when, shift)); // 5, 6
    // Whoever is left short of late shifts still gets her day shifts, as if they could yet be found.
    for (const nurse of all) {
      if (!draft.bestRow(nurse)) draft.reopen(nurse);
      this.costs[nurse] = draft.bestRow(nurse)?.cost ?? Infinity;
    }
    yield* this.each(day, (when, shift) => this.give(this.tightGroup(when, shift), when, shift)); // 7
    yield* this.each(day, (when, shift) => this.lacksSkill(when, shift) && this.give(skilled, when, shift)); // 8
    yield* this.each(day, (when, shift) => this.fillUp(all, when, shift, false)); // 9
    yield* this.evenOutDaysOff([...evening, ...night]); // 10
  }

  /** Goes through the month, and repeats the step on each day for as long as it assigns somebody. */
  private *each(shifts: readonly number[], step: (day: number, shift: number) => boolean): Work {
    for (const day of this.days)
      for (const shift of shifts) {
        while (step(day, shift));
        yield 1000;
      }
  }

  /** Grants the dearest requests that leave her one choice, while the day has room and her row can be finished. */
  private topRequests(): void {
    const { draft } = this;
    const { days, shifts, choiceCost } = draft.model;
    const wishes = range(draft.cells.length).flatMap((cell) => {
      const [nurse, day] = [Math.floor(cell / days), cell % days];
      const [first, second] = range(shifts)
        .filter((shift) => draft.isOpen(nurse, day, shift))
        .sort((a, b) => choiceCost[cell * shifts + a]! - choiceCost[cell * shifts + b]!);
      return second === undefined
        ? []
        : [
            {
              nurse,
              day,
              shift: first!,
              rank: choiceCost[cell * shifts + second]! - choiceCost[cell * shifts + first!]!,
            },
          ];
    });
    const top = Math.max(0, ...wishes.map(({ rank }) => rank));
    for (const { nurse, day, shift, rank } of wishes)
      if (
        rank > 0 &&
        rank >= top &&
        draft.forTheDay(nurse, day, shift).passes === 0 &&
        draft.costWith(nurse, day, shift) < Infinity
      )
        this.assign(nurse, day, shift);
  }

  /** The sums of this day that this shift adds to. */
  private sumsOf(day: number, shift: number): number[] {
    return [...new Set(this.all.flatMap((nurse) => this.draft.effects(nurse, day, shift).map(([sum]) => sum)))];
  }

  private shortOf(sum: number): number {
    return Math.max(
      0,
      ...this.draft.sums[sum]!.bands.map((band) => (band.hard ? band.min - this.draft.values[sum]! : 0)),
    );
  }

  private skillSums(day: number, shift: number): number[] {
    return this.sumsOf(day, shift).filter(
      (sum) =>
        this.draft.sums[sum]!.bands.some(({ hard }) => hard) &&
        this.draft.sums[sum]!.amounts.some((amount) => amount < 0),
    );
  }

  private headSums(day: number, shift: number): number[] {
    return this.sumsOf(day, shift).filter((sum) => this.draft.sums[sum]!.amounts.every((amount) => amount === 1));
  }

  private needed(day: number, shift: number): number {
    return Math.max(0, ...this.headSums(day, shift).map((sum) => this.shortOf(sum)));
  }

  private lacksSkilled(day: number, shift: number): boolean {
    const { cells, model } = this.draft;
    return (
      this.skillSums(day, shift).length > 0 &&
      this.needed(day, shift) > 0 &&
      this.skilled.every((nurse) => cells[nurse * model.days + day] !== shift)
    );
  }

  /** Whether the mean skill would fall short if nurses of the usual lesser skill took the places that are left. */
  private lacksSkill(day: number, shift: number): boolean {
    const places = this.needed(day, shift);
    const fallsShort = (sum: number): boolean =>
      this.draft.values[sum]! + places * mean([...this.draft.sums[sum]!.amounts.filter((amount) => amount < 0)]) < 0;
    return places > 0 && this.skillSums(day, shift).some(fallsShort);
  }

  /** The nurses of a module, or of the ward, that has at most one more free than it needs that day. */
  private tightGroup(day: number, shift: number): number[] {
    const { draft } = this;
    for (const sum of this.headSums(day, shift).filter((one) => this.shortOf(one) > 0)) {
      const free = this.all.filter(
        (nurse) => draft.isOpen(nurse, day, shift) && draft.effects(nurse, day, shift).some(([other]) => other === sum),
      );
      const able = free.filter((nurse) => draft.costWith(nurse, day, shift) < Infinity);
      if (able.length > 0 && able.length <= this.shortOf(sum) + 1) return able;
    }
    return [];
  }

  private fillUp(pool: readonly number[], day: number, shift: number, closing: boolean = true): boolean {
    const given = this.needed(day, shift) > 0 && this.give(pool, day, shift);
    const isFull = this.all.every(
      (nurse) => this.draft.forTheDay(nurse, day, shift).passes > 0 || !this.draft.isOpen(nurse, day, shift),
    );
    if (!given && (closing || isFull)) this.draft.close(day, shift);
    return given;
  }

  /** Gives the shift to the best of the pool. Nobody is given one that leaves her no way to keep her own rules. */
  private give(pool: readonly number[], day: number, shift: number): boolean {
    const { draft, costs } = this;
    const { days } = draft.model;
    const hers = (nurse: number): number[] => [...draft.cells.subarray(nurse * days, (nurse + 1) * days)];
    const free = pool.filter(
      (nurse) => draft.isOpen(nurse, day, shift) && draft.forTheDay(nurse, day, shift).passes === 0,
    );
    const more = new Map(
      free.map((nurse) => [nurse, costs[nurse] === Infinity ? 1e6 : draft.costWith(nurse, day, shift) - costs[nurse]!]),
    );
    const chosen = lexicographic(
      free.filter((nurse) => more.get(nurse)! < Infinity),
      [
        (nurse) => -draft.forTheDay(nurse, day, shift).helps,
        (nurse) => Number(this.skilled.includes(nurse)),
        (nurse) => -draft.ownNeeds(nurse, day, shift),
        (nurse) => more.get(nurse)! + draft.forTheDay(nurse, day, shift).cost,
        (nurse) => countOf(hers(nurse), (other) => other === shift),
        (nurse) => countOf(hers(nurse), (other) => other !== this.off && other !== UNDECIDED),
        // Whoever has just had one day off is left free for a second: the edge of a break is the reserve for absences.
        (nurse) => Number(hers(nurse)[day - 1] === UNDECIDED && hers(nurse)[day - 2] !== UNDECIDED),
        () => this.random.fraction(),
      ],
    );
    if (chosen !== undefined) this.assign(chosen, day, shift);
    return chosen !== undefined;
  }

  /** Each nurse, those with most days off first, takes day shifts where her rules want more and a day has room. */
  private *evenOutDaysOff(late: readonly number[]): Work {
    const { draft, days } = this;
    const open = (nurse: number): number[] =>
      days.filter((day) => draft.cells[nurse * days.length + day] === UNDECIDED);
    for (const nurse of this.all.toSorted((a, b) => open(b).length - open(a).length)) {
      const best = draft.bestRow(nurse)?.shifts;
      for (const day of open(nurse)) {
        const wanted = best?.[day] ?? this.off;
        const choices = [
          ...(!late.includes(wanted) && draft.forTheDay(nurse, day, wanted).passes === 0 ? [wanted] : []),
          this.off,
          ...range(draft.model.shifts),
        ];
        draft.assign(nurse, day, choices.find((shift) => draft.isOpen(nurse, day, shift))!);
      }
      yield 1000;
    }
  }

  private assign(nurse: number, day: number, shift: number): void {
    this.draft.assign(nurse, day, shift);
    this.costs[nurse] = this.draft.bestRow(nurse)?.cost ?? Infinity;
  }
}
