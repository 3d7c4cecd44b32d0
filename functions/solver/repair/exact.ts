import type { Highs } from "highs";
import { groupBy, range, sum as total } from "../../../shared/lists.ts";
import { TIER } from "../../../shared/rules/kind.ts";
import { EPSILON, type Sum, valuesOf } from "../compile/compiled.ts";
import { Linear, Programme } from "../programme.ts";
import { type Avoid, type Changes, dayOf, effectsOn, type RepairModel } from "./model.ts";

export interface Exact {
  changes?: Changes;
  /** With `changes`: no repair is smaller. Without: there is none. */
  proved: boolean;
}

/** A repair as a 0-1 programme, with one variable for each change that could be made. */
export class ExactRepair {
  private readonly programme = new Programme();
  /** Column `k` is the choice `choices[k]`. */
  private readonly choices: number[];
  private readonly columnOf: Map<number, number>;
  private readonly changeCount = new Linear();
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
      const expression = fed.get(index) ?? new Linear(values[index]);
      for (const [choice, by] of effectsOn(model, sum)) if (by) expression.add(this.columnOf.get(choice)!, by);
      if (sum.gate)
        fed.set(sum.gate.into, (fed.get(sum.gate.into) ?? new Linear()).plus(this.gateOutput(sum, expression)));
      for (const band of sum.bands) {
        const row = new Linear().plus(expression);
        for (const sign of elastic && band.hard ? [1, -1] : []) {
          if (!Number.isFinite(sign > 0 ? band.min : band.max)) continue;
          const slack = programme.continuous();
          row.add(slack, sign);
          if (band.hard) this.breach[band.tier]!.add(slack);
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
      const { values, proved } = this.programme.minimise(this.solver, breach, secondsLeft(), this.solution);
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

  fewestChanges(atLeast: number, seconds: number): Exact {
    this.programme.require(this.changeCount, atLeast, Infinity);
    const { values = this.solution, proved } = this.programme.minimise(
      this.solver,
      this.changeCount,
      seconds,
      this.solution,
    );
    this.solution = values;
    return values ? { changes: this.choices.filter((_, column) => values[column]! > 0.5), proved } : { proved };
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
  private gateOutput({ gate, amounts }: Sum, value: Linear): Linear {
    const { threshold, slope, offset } = gate!;
    const passes = this.programme.binary();
    const under = this.programme.continuous(threshold - 1);
    const passing = new Linear().plus(value).add(under, -1);
    this.programme.require(new Linear().plus(passing).add(passes, -threshold), 0, Infinity);
    this.programme.require(new Linear().plus(passing).add(passes, -total([...amounts])), -Infinity, 0);
    this.programme.require(new Linear().add(under).add(passes, threshold - 1), 0, threshold - 1);
    return new Linear().plus(passing, slope).add(passes, offset);
  }
}
