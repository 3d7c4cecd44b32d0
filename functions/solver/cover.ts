import type { CoverResult, CoverSettings } from "../../shared/api/cover.ts";
import { type Absence, withAbsence } from "../../shared/ward/absence.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { type Mishap, repair } from "./repair/repair.ts";

/** The HTTP API gives up at 30 s. */
export const REPAIR_SECONDS = 20;

/** Earlier days never change, nor do the rows of those who cannot help. */
export function mishapOf(problem: Problem, absence: Absence): Required<Pick<Mishap, "ward" | "mayChange" | "absent">> {
  const ward = new Ward(withAbsence(problem, absence));
  const firstDay = ward.dayIndex.get(absence.date)!;
  const leftOut = new Set(absence.without?.map((id) => ward.nurseIndex.get(id)));
  return {
    ward,
    mayChange: (nurse, day) => day >= firstDay && !leftOut.has(nurse),
    absent: ward.nurseIndex.get(absence.nurse)!,
  };
}

/** The repairs of `problem.roster` after an absence, best first. */
export async function cover(
  problem: Problem,
  { absence, options }: CoverSettings,
  effort: Pick<Mishap, "nodes"> = {},
): Promise<CoverResult> {
  return {
    options: await repair(problem, { ...mishapOf(problem, absence), ...effort, options, seconds: REPAIR_SECONDS }),
  };
}
