import { sum } from "../../shared/lists.ts";
import type { Bounds, Gate, Sequence, Total } from "../../shared/rules/primitives.ts";

interface Range {
  least: number;
  most: number;
}

const misses = ({ least, most }: Range, { min = -Infinity, max = Infinity }: Bounds): boolean =>
  most < min - 1e-6 || least > max + 1e-6;

/** The shifts that one person may have on each day, and what she therefore cannot help breaking. */
export class Leeway {
  /** By day: places in the problem's shifts. */
  constructor(readonly options: readonly (readonly number[])[]) {}

  breaksCell(day: number, units: readonly number[]): boolean {
    return this.on(day).every((shift) => units[shift]);
  }

  breaksSequence({ steps }: Sequence, last: number): boolean {
    const first = last - steps.length + 1;
    return first >= 0 && steps.every((step, k) => this.on(first + k).every((shift) => step[shift]));
  }

  breaksTotal(total: Total, bounds: Bounds): boolean {
    return misses(this.rangeOf(total), bounds);
  }

  /** For gates that each add their offset once they open. */
  breaksGates(gates: readonly Gate[], bounds: Bounds): boolean {
    const openAt = (end: keyof Range): number =>
      sum(gates.map(({ total, threshold, offset }) => (this.rangeOf(total)[end] >= threshold ? offset : 0)));
    return misses({ least: openAt("least"), most: openAt("most") }, bounds);
  }

  /** She can have none of the shifts that the total counts, or works nothing else. */
  isOutside(total: Total, work: readonly boolean[]): boolean {
    const counts = (shift: number): boolean => Boolean(total.perShift[shift]);
    const options = total.days.flatMap((day) => this.on(day));
    const worked = options.filter((shift) => work[shift]);
    return !options.some(counts) || (worked.length > 0 && worked.every(counts));
  }

  private on(day: number): readonly number[] {
    return this.options[day] ?? [];
  }

  private rangeOf({ days, perShift, onFirstDay = perShift }: Total): Range {
    const range = { least: 0, most: 0 };
    for (const [k, day] of days.entries()) {
      const amounts = this.on(day).map((shift) => (k === 0 ? onFirstDay : perShift)[shift] ?? 0);
      range.least += Math.min(...amounts);
      range.most += Math.max(...amounts);
    }
    return range;
  }
}
