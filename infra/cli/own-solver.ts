import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { answer } from "../../functions/answers.ts";
import { start, wantsLanes } from "../../functions/runs.ts";
import { Fill, LANES } from "../../functions/solver/fill.ts";
import type { Watcher } from "../../shared/api/job.ts";
import {
  isJob,
  type JobName,
  type QuestionName,
  type SettingsOf,
  type Solver,
  solverFrom,
} from "../../shared/api/tasks.ts";
import { range } from "../../shared/lists.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { type LaneData, SLICE_MS } from "./lane-data.ts";

async function run(
  name: JobName,
  problem: Problem,
  settings: SettingsOf<JobName>,
  { onProgress, stop }: Watcher,
): Promise<unknown> {
  const helpers = wantsLanes(name, settings)
    ? range(LANES - 1).map((k) => {
        const workerData: LaneData = { problem, settings, lane: k + 1 };
        // Whatever stops a helper stops the leader too, or else the leader can do without it.
        return new Worker(new URL("lane-thread.mjs", import.meta.url), { workerData, execArgv: [] }).on(
          "error",
          () => {},
        );
      })
    : [];
  try {
    const running = (await start(name, problem, settings))!;
    const fill = running instanceof Fill ? running : undefined;
    for (const helper of helpers) helper.on("message", (report) => fill?.hear(report));
    while (running.advance(SLICE_MS) && !stop?.aborted) {
      onProgress?.(running.progress());
      for (const helper of helpers) helper.postMessage(fill?.report());
      await setImmediate();
    }
    onProgress?.(running.progress());
    await setImmediate();
    return running.result();
  } finally {
    await Promise.all(helpers.map((helper) => helper.terminate()));
  }
}

/** The backend's solvers, run in this process. */
export const ownSolver: Solver = solverFrom(
  (name, problem, settings, watcher) =>
    (isJob(name)
      ? run(name, problem, settings as never, watcher)
      : answer(name as QuestionName, problem, settings as never)) as Promise<never>,
);
