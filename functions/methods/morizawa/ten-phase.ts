import type { FillResult, FillSettings } from "../../../shared/api/fill.ts";
import { InputError } from "../../../shared/input-error.ts";
import { Random } from "../../../shared/random.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { modelFor } from "../../solver/compile/model.ts";
import { Clock, type Running, runningOf } from "../../solver/running.ts";
import { isBetter, isClean, type Scored } from "../../solver/search/best.ts";
import type { Work } from "../../solver/search/work.ts";
import { mended } from "../mend.ts";
import { dayOffIn, emptyCells, outcomeOf, shiftsIn } from "../outcome.ts";
import { Draft } from "./draft.ts";
import { Phases } from "./phases.ts";

const MOST_TRIES = 8;
const MENDING_STEPS_PER_CELL = 1200;

/** Morizawa's static method. The phases never go back, so what they leave broken is mended, or else they start again. */
export function tenPhase(problem: Problem, { seconds, seed }: FillSettings): Running<FillResult> {
  const clock = new Clock(seconds);
  const ward = new Ward(problem);
  if (shiftsIn(ward, "evening", "night").length === 0)
    throw new InputError(
      "ten-phase places evenings and nights first, and this ward has none. Give its shifts their times or `part`, or use the default method.",
    );
  const model = modelFor(problem);
  const random = new Random(seed);
  let best: Scored = { cells: emptyCells(ward, dayOffIn(ward, "ten-phase")), score: [Infinity, 0, 0, 0] };

  function* work(): Work {
    const draft = new Draft(model);
    for (let tries = 0; tries < MOST_TRIES && !isClean(best.score); tries++) {
      yield* new Phases(ward, draft, random).run();
      yield* mended(model, draft.cells, MENDING_STEPS_PER_CELL * (1 + tries), random, (found) => {
        if (isBetter(found, best)) best = found;
      });
    }
  }
  return runningOf(clock, work(), () => ({ ...outcomeOf(ward, best.cells), seconds: clock.elapsed, seed }));
}
