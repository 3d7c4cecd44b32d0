import type { CoverOption, CoverSettings } from "../../../shared/api/cover.ts";
import { InputError } from "../../../shared/input-error.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import { cellsOf } from "../../solver/compile/compiled.ts";
import { mishapOf } from "../../solver/cover.ts";
import type { Changes, RepairModel } from "../../solver/repair/model.ts";
import { optionOf, repairModelFor } from "../../solver/repair/repair.ts";
import { Recursion, vacanciesIn } from "./recursive.ts";

export function recursiveRepairs(problem: Problem, ward: Ward, model: RepairModel, wanted: number): Changes[] {
  if (problem.shifts.some(({ continues }) => continues))
    throw new InputError(
      "recursive moves one cell at a time, and cannot hand over a night that is written over two. Use the default method.",
    );
  return new Recursion(ward, model, vacanciesIn(model, cellsOf(ward.gridOf(problem.roster!)))).repairs(wanted);
}

/** Where the recursion finds no clean repair, the one option is to change nothing, with the gap named. */
export function recursiveCover(problem: Problem, { absence, options }: CoverSettings): CoverOption[] {
  const mishap = mishapOf(problem, absence);
  const model = repairModelFor(problem, mishap);
  const repairs = recursiveRepairs(problem, mishap.ward, model, options);
  return (repairs.length > 0 ? repairs : [[]]).map((changes) =>
    optionOf(problem, mishap.ward, model, changes, repairs[0]?.length === 0),
  );
}
