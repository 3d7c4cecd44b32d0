import type { Model } from "../compile/model.ts";
import { isBetter, type Scored } from "./best.ts";
import { Lane } from "./lane.ts";
import { strategy } from "./strategy.ts";
import type { Work } from "./work.ts";

/** Where a lane stands. */
export interface LaneReport extends Scored {
  lane: number;
  bound: number;
  /**
   * The steps that it has taken, then four numbers for each time that it was told something: its steps then, its allowance,
   * and the lane and the steps of a report whose roster it took (0 steps for none). Nothing else reaches a lane from
   * outside, so the tapes replay a search exactly.
   */
  tape: number[];
}

/** An estimate of the allowance is passed on once it has moved by this share. */
const NOTICEABLE = 0.1;

/** Drives one lane, and records what it is told. */
export class Runner {
  readonly lane: Lane;
  private readonly work: Work;
  private readonly told: number[] = [];

  constructor(model: Model, seed: number, index: number) {
    this.lane = new Lane(model, seed, index);
    this.work = strategy(this.lane);
  }

  step(): void {
    this.lane.steps += Math.max(1, Math.round(this.work.next().value ?? 0));
  }

  tell(allowance: number, report?: LaneReport): void {
    const { lane } = this;
    const taken = report && isBetter(report, lane.best) ? report : undefined;
    if (!taken && Math.abs(allowance - lane.allowance) <= NOTICEABLE * allowance) return;
    lane.allowance = Math.round(allowance);
    if (taken) lane.offer(taken);
    this.told.push(lane.steps, lane.allowance, taken?.lane ?? 0, taken?.tape[0] ?? 0);
  }

  report(): LaneReport {
    const { index, best, bound, steps } = this.lane;
    return { lane: index, cells: best.cells, score: best.score, bound, tape: [steps, ...this.told] };
  }
}
