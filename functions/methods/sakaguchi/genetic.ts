import { MAP_SIDE } from "../../../shared/api/tradeoffs.ts";
import { maxBy, mean, range } from "../../../shared/lists.ts";
import type { Random } from "../../../shared/random.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import type { Model } from "../../solver/compile/model.ts";
import { dayOffIn, emptyCells } from "../outcome.ts";
import type { Variances } from "./variances.ts";

export const GENERATIONS = 300;
const MUTATION = 0.1;
/** The paper's t: the rivals drawn from the parents, and again from the children. */
const RIVALS = 3;

export interface Individual {
  cells: Uint8Array;
  objectives: number[];
}

/** Equation 5, for the place `y * MAP_SIDE + x`. Each corner has one objective to itself. */
export function weightsAt(place: number): number[] {
  const [x, y] = [(place % MAP_SIDE) / (MAP_SIDE - 1), Math.floor(place / MAP_SIDE) / (MAP_SIDE - 1)];
  return [(1 - x) * (1 - y), x * (1 - y), x * y, (1 - x) * y];
}

export const blended = (weights: readonly number[], objectives: readonly number[]): number =>
  weights[0]! * objectives[0]! +
  weights[1]! * objectives[1]! +
  weights[2]! * objectives[2]! +
  weights[3]! * objectives[3]!;

/** By day and shift: the most that a hard rule about that one shift asks for. */
function needsOf({ sums, days, shifts }: Model): number[][] {
  const needs = range(days).map(() => range(shifts).fill(0));
  for (const { day, choices, amounts, bands } of sums) {
    const shift = choices[0]! % shifts;
    if (day < 0 || !choices.every((choice, k) => choice % shifts === shift && amounts[k] === 1)) continue;
    for (const band of bands) if (band.hard && band.min > needs[day]![shift]!) needs[day]![shift] = band.min;
  }
  return needs;
}

/** The paper's territorial genetic algorithm. Its operators keep each day's cover, and know no other rule. */
export class Territory {
  individuals: Individual[];
  /** By place: equation 5's weights, over each objective's mean in the first generation. */
  readonly weights: number[][];
  readonly scales: number[];

  constructor(
    ward: Ward,
    private readonly model: Model,
    private readonly variances: Variances,
    private readonly random: Random,
  ) {
    const [empty, needs] = [emptyCells(ward, dayOffIn(ward, "territorial")), needsOf(model)];
    this.individuals = range(MAP_SIDE ** 2).map(() => this.scored(this.randomRoster(empty, needs)));
    this.scales = range(4).map((k) => mean(this.individuals.map(({ objectives }) => objectives[k]!)) || 1);
    this.weights = this.individuals.map((_, place) => weightsAt(place).map((weight, k) => weight / this.scales[k]!));
  }

  /** Steps 2 to 5. */
  breed(): void {
    const { random } = this;
    const children = this.individuals.map((_, place) =>
      this.mutated(this.crossed(this.neighbourOf(place), this.neighbourOf(place))),
    );
    const parents = this.individuals.map((one) => this.mutated(one));
    this.individuals = parents.map((own, place) => {
      const rivals = range(RIVALS).flatMap(() => [random.pick(parents), random.pick(children)]);
      return maxBy([own, ...rivals], ({ objectives }) => -blended(this.weights[place]!, objectives))!;
    });
  }

  private scored(cells: Uint8Array): Individual {
    return { cells, objectives: this.variances.of(cells) };
  }

  private randomRoster(empty: Uint8Array, needs: readonly number[][]): Uint8Array {
    const { nurses, days, shifts, open } = this.model;
    const cells = empty.slice();
    needs.forEach((ofDay, day) => {
      const keys = range(nurses).map(() => this.random.fraction());
      const order = range(nurses)
        .sort((a, b) => keys[a]! - keys[b]!)
        .map((nurse) => nurse * days + day);
      ofDay.forEach((needed, shift) => {
        const lacking = needed - order.filter((cell) => cells[cell] === shift).length;
        const free = order.filter(
          (cell) => cells[cell] === empty[cell] && cells[cell] !== shift && open[cell * shifts + shift],
        );
        for (const cell of free.slice(0, Math.max(0, lacking))) cells[cell] = shift;
      });
    });
    return cells;
  }

  /** The individual there, or one of the eight around it. */
  private neighbourOf(place: number): Individual {
    const near = (at: number): number =>
      this.random.pick([at - 1, at, at + 1].filter((one) => one >= 0 && one < MAP_SIDE));
    return this.individuals[near(Math.floor(place / MAP_SIDE)) * MAP_SIDE + near(place % MAP_SIDE)]!;
  }

  private crossed(first: Individual, second: Individual): Individual {
    const { nurses, days } = this.model;
    const cut = 1 + this.random.below(days - 1);
    const cells = first.cells.slice();
    for (let nurse = 0; nurse < nurses; nurse++)
      cells.set(second.cells.subarray(nurse * days + cut, (nurse + 1) * days), nurse * days + cut);
    return this.scored(cells);
  }

  private mutated(one: Individual): Individual {
    const { nurses, days, shifts, open } = this.model;
    if (this.random.fraction() >= MUTATION) return one;
    const day = this.random.below(days);
    const [a, b] = [this.random.below(nurses) * days + day, this.random.below(nurses) * days + day];
    if (!open[a * shifts + one.cells[b]!] || !open[b * shifts + one.cells[a]!]) return one;
    return this.scored(one.cells.with(a, one.cells[b]!).with(b, one.cells[a]!));
  }
}
