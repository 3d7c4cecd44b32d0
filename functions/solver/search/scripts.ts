import { InputError } from "../../../shared/input-error.ts";
import { range } from "../../../shared/lists.ts";
import { meets } from "./best.ts";
import type { LaneReport, Runner } from "./runner.ts";

/** Runs every lane in one thread, with no clock. It yields the share that is done. */
export type Script = Generator<number, void>;

const MEETINGS = 20;

/** Each lane takes so many steps. */
export function* byBudget(runners: readonly Runner[], budget: number): Script {
  let last: LaneReport | undefined;
  for (let meeting = 1; meeting <= MEETINGS; meeting++)
    for (const runner of runners) {
      const { lane } = runner;
      if (lane.steps > 0) runner.tell(budget, last);
      while (lane.steps < (budget * meeting) / MEETINGS) {
        runner.step();
        runner.tell(budget);
        if (runners.some((other) => meets(lane.best, other.lane.bound))) return;
        yield meeting / MEETINGS;
      }
      last = runner.report();
    }
}

/** Each lane goes as far along its tape as it can, until it needs a report that another has not yet come to. */
export function* byTape(runners: readonly Runner[], tapes: readonly (readonly number[])[]): Script {
  const events = tapes.map((tape) => range(tape.length >> 2).map((k) => tape.slice(4 * k + 1, 4 * k + 5)));
  const wanted = new Set(events.flat().map(([, , lane, steps]) => `${lane} ${steps}`));
  const reports = new Map<string, LaneReport>();
  for (let moved = true; moved; ) {
    moved = false;
    for (const [index, runner] of runners.entries())
      for (const { lane } = runner; ; moved = true) {
        const [at = Infinity, allowance, from, steps] = events[index]![0] ?? [];
        if (at <= lane.steps) {
          const report = reports.get(`${from} ${steps}`);
          if (steps && !report) break;
          runner.tell(allowance!, report);
          events[index]!.shift();
        } else if (lane.steps < (tapes[index]![0] ?? 0)) {
          runner.step();
          if (wanted.has(`${index} ${lane.steps}`)) reports.set(`${index} ${lane.steps}`, runner.report());
          yield runners[0]!.lane.steps / tapes[0]![0]!;
        } else break;
      }
  }
  if (events.some((left) => left.length > 0))
    throw new InputError("steps: these were not recorded with this problem and seed. Give all three from one fill.");
}
