import type { Highs } from "highs";
import { Random } from "../../../shared/random.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { checkGrid, type Finding } from "../../../shared/ward/check.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { Annealer } from "../anneal/annealer.ts";
import { dive } from "../columns/dive.ts";
import { Relaxation } from "../columns/relaxation.ts";
import { compile } from "../compile/compile.ts";
import { cellsOf, gridOf } from "../compile/compiled.ts";
import { type Model, modelFor, modelOf } from "../compile/model.ts";
import { ZeroOne } from "../exact/zero-one.ts";
import { cellsAfter, wholeModel } from "../repair/model.ts";
import { isClean } from "../search/best.ts";
import { engineRun } from "../search/runner.ts";
import type { Work } from "../search/work.ts";

/** Annealing's steps for each cell, before the relaxation is tried and after it. */
const FIRST_TRY = 25;
const LAST_TRY = 300;
const HEAT = 0.5;
const TABLE_BUDGET = 1e6;
/** The bound is looked at after each round of sweeps. */
const ROUNDS = 5;
const SWEEPS_A_ROUND = 8;
const DIVING = 60;
const HIGHS_SECONDS = 4;

/**
 * Says whether some of a problem's hard rules can all hold. A roster shows that they can. With no soft rules a clean roster
 * costs nothing, so a lower bound above 0 shows that they cannot. What neither settles is left to HiGHS.
 */
export class Oracle {
  readonly ward: Ward;
  /** The last roster found. The next search starts from it, so that it stays like the ward's own. */
  cells: Uint8Array;
  private readonly random = new Random(1);
  private readonly deadline: number;

  constructor(
    private readonly solver: Highs,
    private readonly problem: Problem,
    seconds: number,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
    this.ward = new Ward(problem);
    const free = problem.shifts.findIndex(({ fixedOnly }) => !fixedOnly);
    const given = problem.roster && this.ward.gridOf(problem.roster);
    this.cells = cellsOf(
      problem.nurses.map((_, nurse) =>
        this.ward.dates.map((_, day) => {
          const shift = given?.[nurse]?.[day] ?? free;
          return this.ward.fixed(nurse, day) ?? (problem.shifts[shift]!.fixedOnly ? free : shift);
        }),
      ),
    );
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  get grid(): number[][] {
    return gridOf({ nurses: this.problem.nurses.length, days: this.problem.days }, this.cells);
  }

  /** Of all the problem's rules, in the last roster found. */
  breaches(): Finding[] {
    return checkGrid(this.ward, this.grid).breaches;
  }

  /** Undefined if neither could be shown in the time. */
  canHold(rules: Rule[]): boolean | undefined {
    if (this.secondsLeft <= 0) return undefined;
    const compiled = compile(new Ward({ ...this.problem, rules }));
    const model = modelOf(compiled);
    const annealer = new Annealer(model, this.random, this.cells);
    if (this.anneal(annealer, FIRST_TRY)) return true;
    if (this.inTime(refutes(model, annealer))) return false;
    if (this.anneal(annealer, LAST_TRY)) return true;
    if (this.secondsLeft <= 0) return undefined;
    const flat = wholeModel(compiled, annealer.found.cells);
    const { changes, proved } = new ZeroOne(this.solver, flat, false).anySolution(
      Math.min(HIGHS_SECONDS, this.secondsLeft),
    );
    if (changes) this.cells = cellsAfter(flat, changes);
    return changes ? true : proved ? false : undefined;
  }

  /** Runs the engine under these rules, soft ones too. The last roster keeps the hard ones already. */
  optimise(rules: Rule[], stepsPerCell: number): void {
    const { lane, work } = engineRun(modelFor(this.problem, rules), stepsPerCell * this.cells.length, 1, this.cells);
    this.inTime(work);
    this.cells = lane.best.cells;
  }

  private anneal(annealer: Annealer, stepsPerCell: number): boolean {
    for (let taken = 0; !isClean(annealer.found.score); ) {
      if (taken >= stepsPerCell * this.cells.length || this.secondsLeft <= 0) return false;
      for (const steps of annealer.sweep(HEAT)) taken += steps;
    }
    this.cells = annealer.found.cells;
    return true;
  }

  private inTime<Result>(work: Work<Result>): Result | undefined {
    while (this.secondsLeft > 0) {
      const { done, value } = work.next();
      if (done) return value;
    }
    return undefined;
  }
}

/** True if the relaxation shows that no roster is clean. If not, a dive leaves the annealer with a better start. */
function* refutes(model: Model, annealer: Annealer): Work<boolean> {
  const relaxation = new Relaxation(model);
  if (!(yield* relaxation.build(annealer.found.cells, TABLE_BUDGET, Infinity))) return false;
  for (let round = 0; round < ROUNDS; round++) {
    yield* relaxation.relax(SWEEPS_A_ROUND);
    if ((yield* relaxation.bound()) > 1e-4) return true;
  }
  yield* dive(relaxation, annealer, DIVING);
  if (isClean(annealer.found.score)) return false;
  yield* relaxation.relax(ROUNDS * SWEEPS_A_ROUND);
  return (yield* relaxation.bound()) > 1e-4;
}
