import type { Progress } from "../../shared/api/job.ts";
import type { Work } from "./search/work.ts";

/** A long piece of solving, which its owner advances a slice at a time, so that it can report and stop between slices. */
export interface Running<Result> {
  /** Works for about this long. False once there is no more to do. */
  advance(milliseconds: number): boolean;
  progress(): Progress;
  /** The best so far. */
  result(): Result;
}

/** The time that a method has, and how far it has come. */
export class Clock {
  /** The share of its work that the method has done. */
  done = 0;
  private readonly started = performance.now();

  constructor(readonly seconds: number) {}

  get elapsed(): number {
    return Math.round(performance.now() - this.started) / 1000;
  }

  /** The share of the time that has gone. */
  get spent(): number {
    return this.elapsed / this.seconds;
  }

  /** The work, cut short once this share of the time has gone. */
  *until(share: number, work: Work): Work {
    for (const steps of work) {
      yield steps;
      if (this.spent >= share) return;
    }
  }
}

/** Runs a method's work until it ends or its time is up. */
export function runningOf<Result>(clock: Clock, work: Work, result: () => Result): Running<Result> {
  let over = false;
  return {
    advance(milliseconds) {
      const until = performance.now() + milliseconds;
      do over ||= work.next().done === true || clock.spent >= 1;
      while (!over && performance.now() < until);
      return !over;
    },
    progress: () => ({ done: over ? 1 : Math.min(1, Math.max(clock.done, clock.spent)) }),
    result,
  };
}
