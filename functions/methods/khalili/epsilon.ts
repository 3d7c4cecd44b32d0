import type { TradeoffResult, TradeoffSettings } from "../../../shared/api/tradeoffs.ts";
import { InputError } from "../../../shared/input-error.ts";
import { maxBy, range } from "../../../shared/lists.ts";
import { Random } from "../../../shared/random.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { objectiveRules } from "../../../shared/ward/objectives.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { type Move, ROW_CAPACITY } from "../../solver/anneal/move.ts";
import { type Measure, walk } from "../../solver/anneal/walk.ts";
import { modelFor } from "../../solver/compile/model.ts";
import { Clock, type Running, runningOf } from "../../solver/running.ts";
import { isClean } from "../../solver/search/best.ts";
import { engineRun } from "../../solver/search/runner.ts";
import type { Work } from "../../solver/search/work.ts";
import { dayOffIn, emptyCells } from "../outcome.ts";
import { Objectives, type Point, tradeoffsOf, withPoint } from "./objectives.ts";

/** Steps for each cell of the roster: for one row of the payoff table, and for one set of bounds. */
const PAYOFF_STEPS = 5000;
const BOUNDED_STEPS = 600;
/** The payoff table may take this share of the time. */
const PAYOFF_SHARE = 0.5;
const BOUND_SETS = 40;
/** Against Z2's range: what passing a bound by its whole range costs, and what the others count for within their bounds. */
const PASSING = 30;
const WITHIN = [1, 0, 0.05, 0.05, 0.001];

/** Z2, under bounds on the others. They also count a little themselves, so that the result is not dominated. */
class Bounded implements Measure {
  value: number;
  private z: number[];
  private next: number[] = [];

  /** Here Z5 is negated, so that all five are minimised. */
  constructor(
    private readonly objectives: Objectives,
    cells: Uint8Array,
    private readonly bounds: readonly number[],
    private readonly ranges: readonly number[],
  ) {
    this.z = minimised(objectives.of(cells).z);
    this.value = this.worth(this.z);
  }

  worth(z: readonly number[]): number {
    let worth = z[1]! / this.ranges[1]!;
    for (let k = 0; k < 5; k++)
      worth += (WITHIN[k]! * z[k]! + PASSING * Math.max(0, z[k]! - this.bounds[k]!)) / this.ranges[k]!;
    return worth;
  }

  weigh(move: Move): number {
    const { rosters, service } = this.objectives;
    const { cells, model } = rosters[0]!;
    this.next = this.z.map((z, k) => z + (rosters[k]?.weigh(move) ?? 0));
    for (let row = 0; row < move.rows; row++)
      for (let k = row * ROW_CAPACITY, end = k + move.count[row]!; k < end; k++)
        this.next[4]! -= service[move.shift[k]!]! - service[cells[move.nurse[row]! * model.days + move.day[k]!]!]!;
    return this.worth(this.next);
  }

  settle(move: Move, made: boolean): void {
    if (!made) return;
    for (const roster of this.objectives.rosters) roster.make(move);
    this.z = this.next;
    this.value = this.worth(this.z);
  }
}

/** A sequence between 0 and 1 in which each number falls into the widest gap left (van der Corput's). */
const spread = (index: number, base: number): number =>
  index === 0 ? 0 : ((index % base) + spread(Math.floor(index / base), base)) / base;

const minimised = (z: readonly number[]): number[] => z.with(4, -z[4]!);

/** The ward's hard rules, with one objective to minimise. The others, at their own weights, break its ties. */
function rulesFor(problem: Problem, objective: number): Rule[] {
  const soft = problem.rules.filter(({ weight }) => weight !== undefined);
  const dearest = modelFor(problem).dearest;
  const own: Rule[] =
    objectiveRules(problem)[objective] ??
    (problem.census ?? []).map(({ shifts }) => ({ kind: "request", shifts, weight: 1 }));
  const { cheapest } = modelFor(problem, own);
  const factor = objective === 0 ? 20 : (5 * dearest) / cheapest;
  return [
    ...problem.rules.filter(({ weight }) => weight === undefined),
    ...soft,
    ...own.map((rule) => ({ ...rule, weight: rule.weight! * factor })),
  ];
}

/** Khalili's ε-constraint method. The paper solves each step exactly; here the engine and annealing do, with no proof. */
export function epsilon(problem: Problem, { seconds, seed }: TradeoffSettings): Running<TradeoffResult> {
  const clock = new Clock(seconds);
  const ward = new Ward(problem);
  const objectives = new Objectives(problem, emptyCells(ward, dayOffIn(ward, "epsilon")));
  const hard = modelFor(
    problem,
    problem.rules.filter(({ weight }) => weight === undefined),
  );
  const random = new Random(seed);
  const size = hard.nurses * hard.days;
  const payoff: Point[] = [];
  let front: Point[] = [];

  function* work(): Work {
    for (const objective of range(5)) {
      const { lane, work: solving } = engineRun(
        modelFor(problem, rulesFor(problem, objective)),
        PAYOFF_STEPS * size,
        seed,
        payoff[0]?.cells,
      );
      yield* clock.until((PAYOFF_SHARE * (objective + 1)) / 5, solving);
      if (!isClean(lane.best.score))
        throw new InputError(
          "epsilon found no roster that keeps the hard rules. Allow it more seconds, or run explain.",
        );
      payoff.push(objectives.of(lane.best.cells));
      front = withPoint(front, payoff.at(-1)!);
    }
    // The roster with most staff is far out on every other objective, so it sets no scale but its own.
    const columns = range(5).map((k) => payoff.slice(0, k < 4 ? 4 : 5).map(({ z }) => minimised(z)[k]!));
    const [best, worst] = [columns.map((column) => Math.min(...column)), columns.map((column) => Math.max(...column))];
    const ranges = worst.map((most, k) => most - best[k]! || 1);
    const at = (k: number, level: number): number => best[k]! + level * ranges[k]!;
    for (const index of range(BOUND_SETS)) {
      // Z4's bound goes through its whole range, ever finer. Every third set also holds down Z1, and every other one Z3.
      const bounds = [
        at(0, index % 3 === 2 ? spread(index, 5) : 1),
        Infinity,
        at(2, index % 2 ? spread(index, 3) : 1),
        at(3, spread(index + 1, 2)),
        worst[4]!,
      ];
      const judge = new Bounded(objectives, front[0]!.cells, bounds, ranges);
      const cells = maxBy(front, ({ z }) => -judge.worth(minimised(z)))!.cells.slice();
      const plan = { steps: BOUNDED_STEPS * size, hot: 0.01, cold: 0.0002, costWeight: 0, costSlack: Infinity };
      const deadline = clock.spent + (1 - clock.spent) / (BOUND_SETS - index + 1);
      yield* clock.until(deadline, walk(hard, cells, new Bounded(objectives, cells, bounds, ranges), plan, random));
      front = withPoint(front, objectives.of(cells));
      clock.done = (index + 1) / BOUND_SETS;
    }
  }
  return runningOf(clock, work(), () => ({ options: tradeoffsOf(ward, front), payoff: payoff.map(({ z }) => z) }));
}
