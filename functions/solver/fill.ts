import type { FillResult, FillSettings } from "../../shared/api/fill.ts";
import type { Progress } from "../../shared/api/job.ts";
import { range } from "../../shared/lists.ts";
import { checkGrid } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { compile } from "./compile/compile.ts";
import { gridOf } from "./compile/compiled.ts";
import { type Model, modelOf } from "./compile/model.ts";
import type { Running } from "./running.ts";
import { isBetter, isClean, meets } from "./search/best.ts";
import { type LaneReport, Runner } from "./search/runner.ts";
import { byBudget, byTape, type Script } from "./search/scripts.ts";

/** The lanes of a fill on one machine. */
export const LANES = 2;

/** The first steps are slow, while the code is being compiled. So the rate is taken as if it had been this for so long. */
const GUESS = { stepsPerMillisecond: 800, milliseconds: 500 };

/**
 * One thread's part in a fill. Lane 0 leads: it hears every other lane's reports, they hear its own, and its result is the
 * fill's. Given `steps` in place of time, it runs all the lanes itself.
 */
export class Fill implements Running<FillResult> {
  private readonly started = performance.now();
  private readonly ward: Ward;
  private readonly model: Model;
  private readonly runners: Runner[];
  private readonly script: Script | undefined;
  private readonly heard = new Map<number, LaneReport>();
  private searchStarted: number | undefined;
  private done = 0;

  constructor(
    problem: Problem,
    private readonly settings: FillSettings,
    lane: number = 0,
  ) {
    const { seed, steps } = settings;
    this.ward = new Ward(problem);
    this.model = modelOf(compile(this.ward));
    const lanes = steps === undefined ? [lane] : range(typeof steps === "number" ? LANES : steps.length);
    this.runners = lanes.map((index) => new Runner(this.model, seed, index));
    if (steps !== undefined)
      this.script = typeof steps === "number" ? byBudget(this.runners, steps) : byTape(this.runners, steps);
  }

  advance(milliseconds: number): boolean {
    const until = performance.now() + milliseconds;
    if (this.script) this.followScript(this.script, until);
    else this.followClock(until);
    return this.done < 1;
  }

  hear(report: LaneReport): void {
    this.heard.set(report.lane, report);
  }

  report(): LaneReport {
    return this.runners[0]!.report();
  }

  progress(): Progress {
    const { score } = this.standing().best;
    return { done: this.done, clean: isClean(score), cost: score[3]! };
  }

  /** The best roster so far, as the plain check sees it. */
  result(): FillResult {
    const { reports, best, bound } = this.standing();
    const grid = gridOf(this.model, best.cells);
    const { cost, breaches } = checkGrid(this.ward, grid);
    return {
      roster: this.ward.rosterOf(grid),
      cost,
      breaches,
      ...(breaches.length === 0 && { bound: meets(best, bound) ? cost : Math.floor(bound * 1e6) / 1e6 }),
      seconds: Math.round(performance.now() - this.started) / 1000,
      seed: this.settings.seed,
      steps: range(reports.at(-1)!.lane + 1).map((index) => reports.find(({ lane }) => lane === index)?.tape ?? [0]),
    };
  }

  private standing(): { reports: LaneReport[]; best: LaneReport; bound: number } {
    const reports = [...this.runners.map((runner) => runner.report()), ...this.heard.values()].sort(
      (a, b) => a.lane - b.lane,
    );
    const best = reports.reduce((a, b) => (isBetter(b, a) ? b : a));
    return { reports, best, bound: Math.max(...reports.map(({ bound }) => bound)) };
  }

  private followScript(script: Script, until: number): void {
    do {
      const { done, value } = script.next();
      this.done = done ? 1 : Math.min(0.99, value);
    } while (this.done < 1 && performance.now() < until);
  }

  private followClock(until: number): void {
    const [runner] = this.runners as [Runner];
    const { lane } = runner;
    const end = this.started + 1000 * this.settings.seconds;
    let now = performance.now();
    this.searchStarted ??= now;
    const guessed = Math.min(GUESS.milliseconds, (end - this.searchStarted) / 10);
    const rate = (lane.steps + GUESS.stepsPerMillisecond * guessed) / (now - this.searchStarted + guessed);
    const allowance = lane.steps + rate * (end - now);
    // Reports are taken here, and not as they arrive, so that what a lane reports after some step never changes.
    if (lane.steps > 0 && now < end) runner.tell(allowance, this.standing().best);
    do {
      runner.step();
      now = performance.now();
    } while (now < Math.min(until, end) && !meets(lane.best, lane.bound));
    const { best, bound } = this.standing();
    this.done = meets(best, bound) ? 1 : Math.min(1, (now - this.started) / (end - this.started));
  }
}
