import { countOf, range } from "../../../shared/lists.ts";
import type { Sum } from "../../solver/compile/compiled.ts";
import type { Model } from "../../solver/compile/model.ts";
import { type Terms, termsOf } from "../../solver/compile/terms.ts";
import { BestRow, type Row } from "../../solver/rows/best-row.ts";
import { rowGraph } from "../../solver/rows/row-graph.ts";
import { chargeFor, sumsByOwner } from "../../solver/rows/tallies.ts";

export const UNDECIDED = 255;
const TABLE_BUDGET = 1e6;
const BEAM = 12;

/** A roster under construction. It knows what each day still needs, and how well each nurse's row can still be finished. */
export class Draft {
  readonly cells: Uint8Array;
  /** The sums over several nurses on one day, and what the decided cells add to them. */
  readonly sums: Sum[];
  readonly values: Float64Array;
  private readonly terms: Terms;
  private readonly minimums: Sum[][];
  private readonly pricers: (BestRow | undefined)[];
  /** By nurse, then by `day * shifts + shift`: Infinity for what she can no longer have. */
  private readonly barred: Float64Array[];

  constructor(readonly model: Model) {
    const { nurses, days, shifts, sums } = model;
    const own = sumsByOwner(model);
    this.sums = (own.get(-1) ?? []).map((sum) => sums[sum]!).filter(({ day }) => day >= 0);
    this.terms = termsOf(this.sums, model.open.length);
    this.values = new Float64Array(this.sums.length);
    this.cells = new Uint8Array(nurses * days);
    this.barred = range(nurses).map(() => new Float64Array(days * shifts));
    this.minimums = range(nurses).map((nurse) =>
      (own.get(nurse) ?? [])
        .map((sum) => sums[sum]!)
        .filter(({ bands }) => bands.some(({ hard, min }) => hard && min > 0)),
    );
    this.pricers = range(nurses).map((nurse) => {
      const graph = rowGraph(model, nurse, own.get(nurse) ?? []);
      return typeof graph === "object" ? new BestRow(graph, shifts, TABLE_BUDGET) : undefined;
    });
  }

  /** Only the cells that have no choice are decided. */
  clear(): void {
    const { days, shifts, open } = this.model;
    this.values.fill(0);
    this.cells.fill(UNDECIDED);
    for (const barred of this.barred) barred.fill(0);
    for (const cell of this.cells.keys()) {
      const choices = range(shifts).filter((shift) => open[cell * shifts + shift]);
      if (choices.length === 1) this.assign(Math.floor(cell / days), cell % days, choices[0]!);
    }
  }

  isOpen(nurse: number, day: number, shift: number): boolean {
    const { days, shifts, open } = this.model;
    return this.cells[nurse * days + day] === UNDECIDED && open[(nurse * days + day) * shifts + shift] === 1;
  }

  assign(nurse: number, day: number, shift: number): void {
    const { days, shifts } = this.model;
    this.cells[nurse * days + day] = shift;
    this.barred[nurse]!.fill(Infinity, day * shifts, (day + 1) * shifts)[day * shifts + shift] = 0;
    for (const [sum, amount] of this.effects(nurse, day, shift)) this.values[sum]! += amount;
  }

  /** Nobody else will be given this shift on this day. */
  close(day: number, shift: number): void {
    const { days, shifts } = this.model;
    for (const [nurse, barred] of this.barred.entries())
      if (this.cells[nurse * days + day] !== shift) barred[day * shifts + shift] = Infinity;
  }

  reopen(nurse: number): void {
    const { days, shifts } = this.model;
    for (const day of range(days))
      if (this.cells[nurse * days + day] === UNDECIDED) this.barred[nurse]!.fill(0, day * shifts, (day + 1) * shifts);
  }

  /** How many of her own hard minimums, not met yet, this would add to. */
  ownNeeds(nurse: number, day: number, shift: number): number {
    const { days, shifts } = this.model;
    return countOf(this.minimums[nurse]!, ({ choices, amounts, bands }) => {
      const value = choices.reduce(
        (total, choice, k) => total + (this.cells[Math.floor(choice / shifts)] === choice % shifts ? amounts[k]! : 0),
        0,
      );
      return (
        choices.includes((nurse * days + day) * shifts + shift) && bands.some(({ hard, min }) => hard && value < min)
      );
    });
  }

  /** The sums that the choice adds to, and how much. */
  effects(nurse: number, day: number, shift: number): [number, number][] {
    const { start, sum, amount } = this.terms;
    const choice = (nurse * this.model.days + day) * this.model.shifts + shift;
    return range(start[choice + 1]! - start[choice]!).map((k) => [
      sum[start[choice]! + k]!,
      amount[start[choice]! + k]!,
    ]);
  }

  /** What the choice does for its day: the hard ceilings that it passes, the hard needs that it helps, and its soft cost. */
  forTheDay(nurse: number, day: number, shift: number): { passes: number; helps: number; cost: number } {
    const verdict = { passes: 0, helps: 0, cost: 0 };
    for (const [sum, amount] of this.effects(nurse, day, shift)) {
      const [value, { bands }] = [this.values[sum]!, this.sums[sum]!];
      const [hard, soft] = [bands.filter((band) => band.hard), bands.filter((band) => !band.hard)];
      verdict.passes += Number(hard.some(({ max }) => value + amount > max + 1e-6));
      verdict.helps += Number(amount > 0 && hard.some(({ min }) => value < min - 1e-6));
      verdict.cost += chargeFor(soft, value + amount) - chargeFor(soft, value);
    }
    return verdict;
  }

  /** The best way to finish her row; undefined if none keeps her own hard rules. */
  bestRow(nurse: number): Row | undefined {
    return this.pricers[nurse]?.find(this.barred[nurse]!, Infinity, BEAM).row;
  }

  /** The cost of her best row if she is given this. */
  costWith(nurse: number, day: number, shift: number): number {
    const { shifts } = this.model;
    const barred = this.barred[nurse]!;
    const before = barred.slice(day * shifts, (day + 1) * shifts);
    barred.fill(Infinity, day * shifts, (day + 1) * shifts)[day * shifts + shift] = 0;
    const cost = this.bestRow(nurse)?.cost ?? Infinity;
    barred.set(before, day * shifts);
    return cost;
  }
}
