import type { FillProgress, FillResult, FillSettings } from "../../shared/api/fill.ts";
import { checkGrid } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { Annealer } from "./anneal/annealer.ts";
import { compile } from "./compile/compile.ts";
import { type Compiled, gridOf } from "./compile/compiled.ts";

/** Stage 0 looks for a clean roster. The others cool, in equal shares of the time that is left. */
const COOLING_STAGES = 20;
const OPENING_HEAT = 0.7;
const OPENING_SHARE = 0.25;

/**
 * One fill, which its owner advances a slice at a time, so that it can report progress and stop between slices.
 * The clock decides only how many steps each stage gets. Those are recorded, and replay exactly.
 */
export class Fill {
  private readonly started = performance.now();
  private readonly ward: Ward;
  private readonly compiled: Compiled;
  private readonly annealer: Annealer;
  private readonly steps: number[] = [0];
  private openingShare = 0;
  private finished = false;

  constructor(
    problem: Problem,
    private readonly settings: FillSettings,
  ) {
    this.ward = new Ward(problem);
    this.compiled = compile(this.ward);
    this.annealer = new Annealer(this.compiled, settings.seed);
  }

  /** Searches for about this long. False once there is no more to do. */
  advance(milliseconds: number): boolean {
    const { annealer, steps } = this;
    const until = performance.now() + milliseconds;
    do {
      while (!this.finished && this.stageIsOver()) this.nextStage();
      if (this.finished) return false;
      const stage = steps.length - 1;
      annealer.sweep(stage === 0 ? OPENING_HEAT : (COOLING_STAGES - stage) / (COOLING_STAGES - 1));
      steps[stage]! += annealer.sweepSteps;
      this.finished = annealer.isPerfect;
    } while (performance.now() < until);
    return !this.finished;
  }

  progress(): FillProgress {
    const done = this.settings.steps ? (this.steps.length - 1) / this.settings.steps.length : this.timeShare();
    return {
      done: this.finished ? 1 : Math.min(1, done),
      clean: this.annealer.isClean,
      cost: this.annealer.bestScore[3]!,
    };
  }

  /** The best roster so far, as the plain check sees it. */
  result(): FillResult {
    const grid = gridOf(this.compiled, this.annealer.best);
    const { cost, breaches } = checkGrid(this.ward, grid);
    return {
      roster: this.ward.rosterOf(grid),
      cost,
      breaches,
      ...(cost === 0 && breaches.length === 0 && { bound: 0 }),
      seconds: Math.round(performance.now() - this.started) / 1000,
      seed: this.settings.seed,
      steps: [...this.steps],
    };
  }

  private timeShare(): number {
    return (performance.now() - this.started) / 1000 / this.settings.seconds;
  }

  private stageIsOver(): boolean {
    const stage = this.steps.length - 1;
    if (this.settings.steps) return this.steps[stage]! >= (this.settings.steps[stage] ?? 0);
    if (stage === 0) return this.annealer.isClean || this.timeShare() >= OPENING_SHARE;
    return this.timeShare() >= this.openingShare + ((1 - this.openingShare) * stage) / COOLING_STAGES;
  }

  private nextStage(): void {
    if (this.steps.length === 1) this.openingShare = Math.min(1, this.timeShare());
    if (this.steps.length > COOLING_STAGES) this.finished = true;
    else this.steps.push(0);
  }
}
