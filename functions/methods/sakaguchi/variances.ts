import { range } from "../../../shared/lists.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import { shiftsIn } from "../outcome.ts";

function variance(values: Float64Array): number {
  let [total, squares] = [0, 0];
  for (let k = 0; k < values.length; k++) {
    total += values[k]!;
    squares += values[k]! ** 2;
  }
  return Math.max(0, squares / values.length - (total / values.length) ** 2);
}

/** Equations 1–4: the variances of days off, late shifts and longest stretch across nurses, and of late skill across days. */
export class Variances {
  private readonly daysOff: Float64Array;
  private readonly lateShifts: Float64Array;
  private readonly longest: Float64Array;
  private readonly lateSkill: Float64Array;
  private readonly late: number[];
  /** By shift. */
  private readonly isOff: Uint8Array;
  private readonly isLate: Uint8Array;
  private readonly skills: number[];
  private readonly days: number;

  constructor(ward: Ward) {
    const { nurses, shifts, days } = ward.problem;
    this.days = days;
    this.late = shiftsIn(ward, "evening", "night").filter((shift) => !shifts[shift]!.continues);
    this.isOff = Uint8Array.from(shifts, ({ off }) => Number(off ?? false));
    this.isLate = Uint8Array.from(shifts, (_, shift) => Number(this.late.includes(shift)));
    this.skills = nurses.map(({ skill = 0 }) => skill);
    this.daysOff = new Float64Array(nurses.length);
    this.lateShifts = new Float64Array(nurses.length);
    this.longest = new Float64Array(nurses.length);
    this.lateSkill = new Float64Array(days);
  }

  of(cells: Uint8Array): number[] {
    return this.after(cells, range(this.skills.length), range(this.days));
  }

  /** When only these rows and days have changed since the last call. */
  after(cells: Uint8Array, nurses: Iterable<number>, days: Iterable<number>): number[] {
    for (const nurse of nurses) this.countRow(cells, nurse);
    for (const day of days) this.countDay(cells, day);
    return [variance(this.daysOff), variance(this.lateShifts), variance(this.longest), variance(this.lateSkill)];
  }

  private countRow(cells: Uint8Array, nurse: number): void {
    let [off, late, run, longest] = [0, 0, 0, 0];
    for (let cell = nurse * this.days, end = cell + this.days; cell < end; cell++) {
      off += this.isOff[cells[cell]!]!;
      late += this.isLate[cells[cell]!]!;
      run = this.isOff[cells[cell]!] ? 0 : run + 1;
      if (run > longest) longest = run;
    }
    this.daysOff[nurse] = off;
    this.lateShifts[nurse] = late;
    this.longest[nurse] = longest;
  }

  private countDay(cells: Uint8Array, day: number): void {
    this.lateSkill[day] = 0;
    for (const shift of this.late) {
      let [crew, skill] = [0, 0];
      for (let nurse = 0; nurse < this.skills.length; nurse++) {
        if (cells[nurse * this.days + day] !== shift) continue;
        crew++;
        skill += this.skills[nurse]!;
      }
      if (crew > 0) this.lateSkill[day]! += skill / crew;
    }
  }
}
