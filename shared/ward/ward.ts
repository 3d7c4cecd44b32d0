import { range } from "../lists.ts";
import { datesFrom, namesOfDay } from "./calendar.ts";
import type { Problem, Roster } from "./problem.ts";

/** A roster as numbers: `grid[nurse][day]` is an index into the problem's shifts. */
export type Grid = readonly (readonly number[])[];

/** For each of the problem's shifts, whether it is meant. */
export type ShiftSet = readonly boolean[];

/** Resolves a selector to the indices of the items that answer to any of its names. */
function selectorOver(
  namesOfItems: readonly (readonly string[])[],
): (selector?: readonly string[]) => readonly number[] {
  const all = range(namesOfItems.length);
  const itemsByName = new Map<string, number[]>();
  namesOfItems.forEach((names, item) => {
    for (const name of names) (itemsByName.get(name) ?? itemsByName.set(name, []).get(name)!).push(item);
  });
  return (selector) =>
    selector ? [...new Set(selector.flatMap((name) => itemsByName.get(name) ?? []))].sort((a, b) => a - b) : all;
}

/** A problem with its names resolved to indices. Rules read the problem through this. */
export class Ward {
  readonly dates: readonly string[];
  readonly nurseIndex: ReadonlyMap<string, number>;
  readonly shiftIndex: ReadonlyMap<string, number>;
  readonly dayIndex: ReadonlyMap<string, number>;
  /** Each nurse's shifts on the days just before the first. */
  readonly before: Grid;
  readonly nurses: (who?: readonly string[]) => readonly number[];
  readonly days: (on?: readonly string[]) => readonly number[];
  /** Keyed by `nurse * days + day`. */
  private readonly fixedCells = new Map<number, { shift: number; credit: number }>();

  constructor(readonly problem: Problem) {
    const holidays = new Set(problem.holidays);
    this.dates = datesFrom(problem.start, problem.days);
    this.nurseIndex = new Map(problem.nurses.map(({ id }, index) => [id, index]));
    this.shiftIndex = new Map(problem.shifts.map(({ id }, index) => [id, index]));
    this.dayIndex = new Map(this.dates.map((date, day) => [date, day]));
    this.before = problem.nurses.map(({ before = [] }) => before.map((id) => this.shiftIndex.get(id)!));
    this.nurses = selectorOver(problem.nurses.map(({ id, groups = [] }) => [id, ...groups]));
    this.days = selectorOver(this.dates.map((date) => namesOfDay(date, holidays)));
    for (const { nurse, date, shift, credit = shift } of problem.fixed ?? [])
      this.fixedCells.set(this.nurseIndex.get(nurse)! * problem.days + this.dayIndex.get(date)!, {
        shift: this.shiftIndex.get(shift)!,
        credit: this.shiftIndex.get(credit)!,
      });
  }

  shifts(names?: readonly string[]): ShiftSet {
    return this.problem.shifts.map(
      ({ id, off }) => !names || names.includes(id) || names.includes(off ? "off" : "work"),
    );
  }

  fixed(nurse: number, day: number): number | undefined {
    return this.fixedCells.get(nurse * this.problem.days + day)?.shift;
  }

  /** What this shift, in this cell, counts as in the nurse's own totals. */
  credited(nurse: number, day: number, shift: number): number {
    const cell = this.fixedCells.get(nurse * this.problem.days + day);
    return cell?.shift === shift ? cell.credit : shift;
  }

  gridOf(roster: Roster): number[][] {
    return this.problem.nurses.map(({ id }) => roster[id]!.map((shift) => this.shiftIndex.get(shift)!));
  }

  rosterOf(grid: Grid): Roster {
    const { nurses, shifts } = this.problem;
    return Object.fromEntries(nurses.map(({ id }, nurse) => [id, grid[nurse]!.map((shift) => shifts[shift]!.id)]));
  }
}
