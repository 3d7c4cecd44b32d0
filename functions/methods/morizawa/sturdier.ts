import type { SturdierResult, SturdierSettings } from "../../../shared/api/drill.ts";
import { Random } from "../../../shared/random.ts";
import { rosterOf } from "../../../shared/ward/absence.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { walk } from "../../solver/anneal/walk.ts";
import { cellsOf } from "../../solver/compile/compiled.ts";
import { modelFor } from "../../solver/compile/model.ts";
import { Clock, type Running, runningOf } from "../../solver/running.ts";
import { dayOffIn, outcomeOf } from "../outcome.ts";
import { Fragility } from "./fragility.ts";

/** "About the same cost": at most this share more, or this many of the cheapest preferences, whichever is more. */
const SLACK = { share: 0.1, cheapest: 3 };
const STEPS_PER_SECOND = 400_000;

/** Looks near a roster for one that is easier to repair, and breaks no rule that it keeps. */
export function sturdier(problem: Problem, { seconds, seed }: SturdierSettings): Running<SturdierResult> {
  const clock = new Clock(seconds);
  const ward = new Ward(problem);
  const model = modelFor(problem);
  const cells = cellsOf(ward.gridOf(rosterOf(problem)));
  const costBefore = outcomeOf(ward, cells).cost;
  const costSlack = Math.max(SLACK.share * costBefore, SLACK.cheapest * model.cheapest);
  const plan = { steps: seconds * STEPS_PER_SECOND, hot: 3, cold: 0.3, costWeight: 4 / model.cheapest, costSlack };
  const work = walk(model, cells, new Fragility(problem, cells, dayOffIn(ward, "sturdier")), plan, new Random(seed));
  return runningOf(clock, work, () => {
    const { roster, cost } = outcomeOf(ward, cells);
    return { roster, cost, costBefore };
  });
}
