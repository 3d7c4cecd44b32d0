import type { FillResult, FillSettings } from "../../../shared/api/fill.ts";
import { InputError } from "../../../shared/input-error.ts";
import { range, sum } from "../../../shared/lists.ts";
import { Random } from "../../../shared/random.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { type Coupling, costAt, couplingsOf } from "../../solver/columns/couplings.ts";
import { type Model, modelFor } from "../../solver/compile/model.ts";
import type { Terms } from "../../solver/compile/terms.ts";
import { BestRow, type Row } from "../../solver/rows/best-row.ts";
import { rowGraph } from "../../solver/rows/row-graph.ts";
import { sumsByOwner } from "../../solver/rows/tallies.ts";
import { Clock, type Running, runningOf } from "../../solver/running.ts";
import type { Work } from "../../solver/search/work.ts";
import { dayOffIn, emptyCells, outcomeOf } from "../outcome.ts";

const TABLE_BUDGET = 2e6;
const BEAM = 60;
const STARTS = 40;
/** What breaking one of her usual rules costs, in dearest soft costs, when her special requests leave no other way. */
const YIELDING = 100;

/** The paper's feasibility sets Π, each as a graph. Her special requests outrank her usual rules. */
function feasibilitySets(problem: Problem, model: Model): BestRow[] {
  const yielding = (): Model =>
    modelFor(
      problem,
      problem.rules.map((rule) => ({
        ...rule,
        weight: rule.weight ?? YIELDING * model.dearest * (rule.kind === "request" ? YIELDING : 1),
      })),
    );
  const setOf = (under: Model, nurse: number): BestRow | undefined => {
    const graph = rowGraph(under, nurse, sumsByOwner(under).get(nurse) ?? []);
    if (graph === "too large")
      throw new InputError(
        "descent cannot list the rows of so long a period. Fill a shorter one, or use the default method.",
      );
    const pricer = graph && new BestRow(graph, model.shifts, TABLE_BUDGET);
    const free = new Float64Array(model.days * model.shifts);
    return range(8).some(() => pricer?.find(free, Infinity, BEAM).row) ? pricer : undefined;
  };
  return range(model.nurses).map((nurse) => setOf(model, nurse) ?? setOf(yielding(), nurse)!);
}

/** One row for each nurse, costed as the paper does: λ times staffing, plus 1 − λ times the rows' own costs. */
export class Configuration {
  readonly rows: Row[] = [];
  private readonly couplings: Coupling[];
  private readonly terms: Terms;
  private readonly staffing: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly lambda: number,
  ) {
    ({ couplings: this.couplings, terms: this.terms } = couplingsOf(model, sumsByOwner(model).get(-1) ?? []));
    this.staffing = new Float64Array(this.couplings.length);
  }

  get cost(): number {
    return (
      this.lambda * sum(this.couplings.map((coupling, k) => costAt(coupling, this.staffing[k]!))) +
      (1 - this.lambda) * sum(this.rows.map(({ cost }) => cost))
    );
  }

  put(nurse: number, row: Row): void {
    this.count(nurse, -1);
    this.rows[nurse] = row;
    this.count(nurse, 1);
  }

  /** Steps 5 to 8: her best row with the others fixed. False if she has it already. */
  improve(nurse: number, set: BestRow): boolean {
    const { days, shifts } = this.model;
    const { start, sum: coupling, amount } = this.terms;
    const present = this.rows[nurse]!;
    this.count(nurse, -1);
    const prices = new Float64Array(days * shifts).map((_, at) => {
      let price = 0;
      for (let k = start[nurse * days * shifts + at]!; k < start[nurse * days * shifts + at + 1]!; k++) {
        const [one, without] = [this.couplings[coupling[k]!]!, this.staffing[coupling[k]!]!];
        price += costAt(one, without + amount[k]!) - costAt(one, without);
      }
      return (price * this.lambda) / (1 - this.lambda);
    });
    this.count(nurse, 1);
    const { row } = set.find(
      prices,
      present.shifts.reduce((value, shift, day) => value + prices[day * shifts + shift]!, present.cost) - 1e-4,
      BEAM,
    );
    if (row) this.put(nurse, row);
    return row !== undefined;
  }

  private count(nurse: number, sign: number): void {
    const { days, shifts } = this.model;
    const { start, sum: coupling, amount } = this.terms;
    this.rows[nurse]?.shifts.forEach((shift, day) => {
      const choice = (nurse * days + day) * shifts + shift;
      for (let k = start[choice]!; k < start[choice + 1]!; k++) this.staffing[coupling[k]!]! += sign * amount[k]!;
    });
  }
}

/** Miller and Pierskalla's cyclic coordinate descent. It is run from several starts, and the best end is kept. */
export function descent(problem: Problem, { seconds, seed, lambda = 0.5 }: FillSettings): Running<FillResult> {
  const clock = new Clock(seconds);
  const ward = new Ward(problem);
  const model = modelFor(problem);
  const random = new Random(seed);
  const best = { cells: emptyCells(ward, dayOffIn(ward, "descent")), cost: Infinity };

  function* work(): Work {
    const sets = feasibilitySets(problem, model);
    const configuration = new Configuration(model, lambda);
    for (const start of range(STARTS)) {
      // Step 3: each nurse's own cheapest row. Many tie, and a little noise chooses among them.
      for (const [nurse, set] of sets.entries()) {
        const noise = new Float64Array(model.days * model.shifts).map(
          () => (random.fraction() * model.cheapest) / model.days,
        );
        configuration.put(
          nurse,
          set.find(noise, Infinity, BEAM).row ??
            configuration.rows[nurse] ?? {
              shifts: best.cells.slice(nurse * model.days, (nurse + 1) * model.days),
              cost: Infinity,
            },
        );
      }
      for (
        let nurse = random.below(model.nurses), unchanged = 0;
        unchanged < model.nurses;
        nurse = (nurse + 1) % model.nurses
      ) {
        unchanged = configuration.improve(nurse, sets[nurse]!) ? 0 : unchanged + 1;
        if (configuration.cost < best.cost)
          Object.assign(best, {
            cost: configuration.cost,
            cells: Uint8Array.from(configuration.rows.flatMap(({ shifts }) => [...shifts])),
          });
        yield 1;
      }
      clock.done = (start + 1) / STARTS;
    }
  }
  return runningOf(clock, work(), () => ({ ...outcomeOf(ward, best.cells), seconds: clock.elapsed, seed }));
}
