import type { Highs } from "highs";
import { groupBy, range, sum as total } from "../../../shared/lists.ts";
import { TIER } from "../../../shared/rules/kind.ts";
import { EPSILON, type Sum, valuesOf } from "../compile/compiled.ts";
import { type Avoid, type Changes, dayOf, effectsOn, type RepairModel } from "../repair/model.ts";
import { Linear, Programme } from "./programme.ts";

export interface Exact {
  changes?: Changes;
  /** With `changes`: none is better. Without: there is none. */
  proved: boolean;
  bound?: number;
}

/** A roster as a 0-1 programme, with one variable for each change that could be made to the model's first roster. */
export class ZeroOne {
  private readonly programme = new Programme();
  /** Column `k` is the choice `choices[k]`. */
  private readonly choices: number[];
  private readonly columnOf: Map<number, number>;
  private readonly changeCount = new Linear();
  private readonly softCost = new Linear();
  /** By tier. */
  private readonly breach = Object.values(TIER).map(() => new Linear());
  private solution: Float64Array | undefined;

  /** An `elastic` programme may break its bounds. */
  constructor(
    private readonly solver: Highs,
    private readonly model: RepairModel,
    elastic: boolean,
  ) {
    const { programme } = this;
    this.choices = range(model.open.length).filter((choice) => model.open[choice]);
    this.columnOf = new Map(this.choices.map((choice) => [choice, programme.binary()]));
    for (const column of this.columnOf.values()) this.changeCount.add(column);
    for (const ofCell of groupBy(this.choices, (choice) => Math.floor(choice / model.shifts)).values())
      if (ofCell.length > 1) programme.require(this.anyOf(ofCell), 0, 1);

    const values = valuesOf(model, model.start);
    const fed = new Map<number, Linear>();
    model.sums.forEach((sum, index) => {
      const expression = this.changed(fed.get(index) ?? new Linear(values[index]), sum);
      if (sum.gate)
        fed.set(sum.gate.into, (fed.get(sum.gate.into) ?? new Linear()).plus(this.gateOutput(sum, expression)));
      for (const band of sum.bands) {
        const row = new Linear().plus(expression);
        for (const sign of elastic || !band.hard ? [1, -1] : []) {
          if (!Number.isFinite(sign > 0 ? band.min : band.max)) continue;
          const slack = programme.continuous();
          row.add(slack, sign);
          if (band.hard) this.breach[band.tier]!.add(slack);
          else this.softCost.add(slack, band.weight);
        }
        programme.require(row, band.min, band.max);
      }
    });
  }

  /** Holds later solutions to the least breach of rest, then of totals, then of cover. False if time ran out first. */
  leastBreach(secondsLeft: () => number): boolean {
    return this.breach.every((breach) => {
      if (this.solution && breach.at(this.solution) < EPSILON) {
        this.programme.require(breach, 0, 0);
        return true;
      }
      const { values, proved } = this.programme.minimise(this.solver, breach, {
        seconds: secondsLeft(),
        start: this.solution,
      });
      this.solution = values ?? this.solution;
      if (values) this.programme.require(breach, 0, breach.at(values) + EPSILON);
      return proved;
    });
  }

  avoid({ keyOf, groups }: Avoid): void {
    for (const group of groups) {
      const shared = new Linear();
      for (const key of group) shared.add(this.indicator((choice) => keyOf(choice) === key));
      this.programme.require(shared, 0, group.length - 1);
    }
  }

  fewestChanges(atLeast: number, seconds: number, atMost: number = Infinity): Exact {
    this.programme.require(this.changeCount, atLeast, atMost);
    return this.minimise(this.changeCount, seconds);
  }

  /** The model's soft sums, and these costs of the choices. With `below`, only a roster that costs no more is sought. */
  leastCost(choiceCost: Float64Array, seconds: number, below?: number): Exact {
    const { start, shifts } = this.model;
    const cost = new Linear(start.reduce((total, shift, cell) => total + choiceCost[cell * shifts + shift]!, 0)).plus(
      this.softCost,
    );
    for (const [choice, column] of this.columnOf) {
      const cell = Math.floor(choice / shifts);
      cost.add(column, choiceCost[choice]! - choiceCost[cell * shifts + start[cell]!]!);
    }
    if (below !== undefined) this.programme.require(cost, -Infinity, below);
    return this.minimise(cost, seconds);
  }

  anySolution(seconds: number): Exact {
    return this.minimise(new Linear(), seconds);
  }

  private minimise(objective: Linear, seconds: number): Exact {
    const {
      values = this.solution,
      proved,
      bound,
    } = this.programme.minimise(this.solver, objective, { seconds, start: this.solution });
    this.solution = values;
    return { changes: values && this.choices.filter((_, column) => values[column]! > 0.5), proved, bound };
  }

  /** Adds to a sum's first value what each change would do to it. */
  private changed(value: Linear, sum: Sum): Linear {
    for (const [choice, by] of effectsOn(this.model, sum)) if (by) value.add(this.columnOf.get(choice)!, by);
    return value;
  }

  private anyOf(choices: readonly number[]): Linear {
    return choices.reduce((expression, choice) => expression.add(this.columnOf.get(choice)!), new Linear());
  }

  /** A variable that must be 1 if any of these changes is made. */
  private indicator(test: (choice: number) => boolean): number {
    const made = this.programme.binary();
    for (const ofDay of groupBy(this.choices.filter(test), (choice) => dayOf(this.model, choice)).values())
      this.programme.require(this.anyOf(ofDay).add(made, -1), -Infinity, 0);
    return made;
  }

  /** The total is split into a part `under` the threshold and a part that passes, of which only one can be above 0. */
  private gateOutput(sum: Sum, value: Linear): Linear {
    const { gate, choices, amounts } = sum;
    const { threshold, slope, offset } = gate!;
    const passes = this.programme.binary();
    const under = this.programme.continuous(threshold - 1);
    const passing = new Linear().plus(value).add(under, -1);
    this.programme.require(new Linear().plus(passing).add(passes, -threshold), 0, Infinity);
    this.programme.require(new Linear().plus(passing).add(passes, -total([...amounts])), -Infinity, 0);
    this.programme.require(new Linear().add(under).add(passes, threshold - 1), 0, threshold - 1);
    // Where any one cell opens the gate, saying so cell by cell makes the relaxation far tighter.
    if (amounts.every((amount) => amount >= threshold))
      for (const [cell, ofCell] of groupBy(choices, (choice) => Math.floor(choice / this.model.shifts))) {
        const chosen = new Linear(Number(ofCell.includes(cell * this.model.shifts + this.model.start[cell]!)));
        const part = { ...sum, choices: Int32Array.from(ofCell), amounts: new Float64Array(ofCell.length).fill(1) };
        this.programme.require(this.changed(chosen, part).add(passes, -1), -Infinity, 0);
      }
    return new Linear().plus(passing, slope).add(passes, offset);
  }
}
