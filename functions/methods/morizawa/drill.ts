import type { DrillResult, DrillSettings } from "../../../shared/api/drill.ts";
import { countOf, mean } from "../../../shared/lists.ts";
import type { Absence } from "../../../shared/ward/absence.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { mishapOf } from "../../solver/cover.ts";
import { highs } from "../../solver/exact/highs.ts";
import { ZeroOne } from "../../solver/exact/zero-one.ts";
import { Deepening } from "../../solver/repair/deepening.ts";
import { AVOID_NOTHING } from "../../solver/repair/model.ts";
import { repairModelFor } from "../../solver/repair/repair.ts";
import { Clock, type Running, runningOf } from "../../solver/running.ts";
import type { Work } from "../../solver/search/work.ts";
import { possibleAbsences, withWholeNights } from "../absences.ts";
import { recursiveRepairs } from "./cover.ts";

/** For one absence: the direct search's nodes, and then HiGHS's time. */
const NODES = 100_000;
const HIGHS_SECONDS = 3;

/** Tries every possible absence, one at a time, and counts the changes that each repair takes. */
export async function drill(given: Problem, { method, seconds }: DrillSettings): Promise<Running<DrillResult>> {
  const clock = new Clock(seconds);
  const solver = await highs();
  const problem = withWholeNights(given);
  const all = possibleAbsences(problem);
  const absences: DrillResult["absences"] = [];

  function changesFor(absence: Absence): number | null {
    const mishap = mishapOf(problem, absence);
    const model = repairModelFor(problem, mishap);
    if (method) return recursiveRepairs(problem, mishap.ward, model, 1)[0]?.length ?? null;
    const { found, size } = new Deepening(model, 1).search(0, AVOID_NOTHING, NODES);
    if (found.length > 0 || size === Infinity) return found[0]?.length ?? null;
    return new ZeroOne(solver, model, false).fewestChanges(size, HIGHS_SECONDS).changes?.length ?? null;
  }
  function* work(): Work {
    for (const absence of all) {
      absences.push({ nurse: absence.nurse, date: absence.date, changes: changesFor(absence) });
      clock.done = absences.length / all.length;
      yield 1;
    }
  }
  return runningOf(clock, work(), () => {
    const sizes = absences.flatMap(({ changes }) => changes ?? []);
    return {
      absences,
      complete: absences.length === all.length,
      easy: countOf(sizes, (size) => size <= 1),
      repaired: sizes.length,
      meanChanges: mean(sizes),
    };
  });
}
