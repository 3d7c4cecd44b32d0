import { compareInOrder, countOf, range } from "../../../shared/lists.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import { BrokenSums } from "../../solver/repair/broken-sums.ts";
import type { Changes, RepairModel } from "../../solver/repair/model.ts";
import { dayOffIn } from "../outcome.ts";

/** The paper's repairs mostly stay within ten changes. */
const MOST_CHANGES = 12;
const MOST_NODES = 60_000;

/** A shift that somebody has left. */
interface Vacancy {
  nurse: number;
  day: number;
  shift: number;
}

/** Morizawa's recursive repair. Each step has several candidates; trying the later ones too is what gives options. */
export class Recursion {
  private readonly broken: BrokenSums;
  private readonly cells: Uint8Array;
  private readonly path: number[] = [];
  private readonly found = new Map<string, Changes>();
  private readonly off: number;
  private nodes = 0;

  constructor(
    private readonly ward: Ward,
    private readonly model: RepairModel,
    private readonly vacancies: Vacancy[],
  ) {
    this.broken = new BrokenSums(model);
    this.cells = model.start.slice();
    this.off = dayOffIn(ward, "recursive");
  }

  /** Clean repairs, those with fewer changes first, and among equals in the paper's order of substitutes. */
  repairs(wanted: number): Changes[] {
    for (let limit = 0; limit <= MOST_CHANGES && this.found.size < wanted && !this.found.has(""); limit++)
      this.proceed(limit, wanted);
    return [...this.found.values()];
  }

  private proceed(left: number, wanted: number): void {
    if (this.broken.list.length === 0) {
      // A repair that only adds to an earlier one is no other option.
      if (![...this.found.values()].some((other) => other.every((choice) => this.path.includes(choice))))
        this.found.set(this.path.toSorted().join(), [...this.path]);
      return;
    }
    const troubles = this.broken.list.map((sum) => this.model.sums[sum]!);
    const [days, nurses] = [new Set(troubles.map(({ day }) => day)), new Set(troubles.map(({ nurse }) => nurse))];
    for (const places of [days, nurses]) places.delete(-1);
    if (Math.max(1, days.size, nurses.size) > left) return;
    for (const choice of days.size > 0 ? this.forTheDay(Math.min(...days)) : this.daysOffFor([...nurses][0] ?? -1)) {
      if (this.found.size >= wanted || this.nodes++ > MOST_NODES) return;
      this.trying(choice, () => this.proceed(left - 1, wanted));
    }
  }

  /** Makes a change for the length of `look`. Whatever shift she leaves is a new absence. */
  private trying<T>(choice: number, look: () => T): T {
    const { shifts, days } = this.model;
    const cell = Math.floor(choice / shifts);
    const was = this.cells[cell]!;
    this.broken.change(cell * shifts + was, choice);
    this.cells[cell] = choice % shifts;
    this.path.push(choice);
    this.vacancies.push({ nurse: Math.floor(cell / days), day: cell % days, shift: was });
    const seen = look();
    this.vacancies.pop();
    this.path.pop();
    this.cells[cell] = was;
    this.broken.change(choice, cell * shifts + was);
    return seen;
  }

  private choiceFor(nurse: number, day: number, shift: number): number[] {
    const { days, shifts, open, start } = this.model;
    const cell = nurse * days + day;
    return this.cells[cell] === start[cell] && open[cell * shifts + shift] ? [cell * shifts + shift] : [];
  }

  private brokenOf(place: "day" | "nurse", index: number): number[] {
    return this.broken.list.filter((sum) => this.model.sums[sum]![place] === index);
  }

  /**
   * Step 1: a substitute for a shift left that day. She must mend something and, if anyone can, keep her counts; then comes
   * the same module, then higher skill. After them, the least skilled of a shift that is over is released.
   */
  private forTheDay(day: number): number[] {
    const { nurses, shifts } = this.ward.problem;
    const troubles = this.brokenOf("day", day);
    const vacancies = this.vacancies.filter((vacancy) => vacancy.day === day && !shifts[vacancy.shift]!.off);
    const candidates = range(nurses.length).flatMap((nurse) => {
      const { groups = [], skill = 0 } = nurses[nurse]!;
      const substituting = vacancies.flatMap((vacancy) =>
        this.choiceFor(nurse, day, vacancy.shift).map((choice) => ({
          choice,
          order: [
            0,
            countOf(nurses[vacancy.nurse]!.groups ?? [], (group) => groups.includes(group)) > 0 ? 0 : 1,
            -skill,
          ],
        })),
      );
      return [
        ...substituting,
        ...this.choiceFor(nurse, day, this.off).map((choice) => ({ choice, order: [1, 0, skill] })),
      ].flatMap(({ choice, order }) =>
        this.trying(choice, () => {
          const unmended = countOf(troubles, (sum) => this.broken.list.includes(sum));
          const breaksCounts = this.brokenOf("nurse", nurse).some((sum) =>
            this.model.sums[sum]!.bands.some((band) => band.hard && band.tier > 0),
          );
          return unmended < troubles.length
            ? [{ choice, key: [order[0]!, unmended, Number(breaksCounts), order[1]!, order[2]!] }]
            : [];
        }),
      );
    });
    return [...new Set(candidates.sort((a, b) => compareInOrder(a.key, b.key)).map(({ choice }) => choice))];
  }

  /** Step 2: a day off that mends one of her own rules, those that mend most and come soonest first. */
  private daysOffFor(nurse: number): number[] {
    const troubles = this.brokenOf("nurse", nurse);
    return range(nurse < 0 ? 0 : this.model.days)
      .flatMap((day) => this.choiceFor(nurse, day, this.off))
      .flatMap((choice) =>
        this.trying(choice, () =>
          troubles.every((sum) => this.broken.list.includes(sum))
            ? []
            : [{ choice, left: this.brokenOf("nurse", nurse).length }],
        ),
      )
      .sort((a, b) => a.left - b.left)
      .map(({ choice }) => choice);
  }
}

/** The shifts that the absence leaves. */
export const vacanciesIn = ({ start, days }: RepairModel, published: Uint8Array): Vacancy[] =>
  range(start.length).flatMap((cell) =>
    start[cell] === published[cell]
      ? []
      : [{ nurse: Math.floor(cell / days), day: cell % days, shift: published[cell]! }],
  );
