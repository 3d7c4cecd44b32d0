import type { Progress } from "../../shared/api/job.ts";

/** A long piece of solving, which its owner advances a slice at a time, so that it can report and stop between slices. */
export interface Running<Result> {
  /** Works for about this long. False once there is no more to do. */
  advance(milliseconds: number): boolean;
  progress(): Progress;
  /** The best so far. */
  result(): Result;
}

export function runToEnd<Result>(running: Running<Result>): Result {
  while (running.advance(100));
  return running.result();
}
