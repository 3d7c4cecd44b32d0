import type { AdmitSettings, CoverResult } from "../../../shared/api/cover.ts";
import { rosterOf } from "../../../shared/ward/absence.ts";
import { admissionRules } from "../../../shared/ward/care.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { REPAIR_SECONDS } from "../../solver/cover.ts";
import { repair } from "../../solver/repair/repair.ts";

/** A sudden admission is a repair with more rules. In the findings, those follow the problem's own. */
export async function admit(problem: Problem, { stay, options }: AdmitSettings): Promise<CoverResult> {
  const ward = new Ward({ ...problem, roster: rosterOf(problem) });
  const mayChange = (_: number, day: number): boolean => ward.dates[day]! >= stay.from;
  return {
    options: await repair(problem, {
      ward,
      demands: admissionRules(stay, problem),
      mayChange,
      options,
      seconds: REPAIR_SECONDS,
    }),
  };
}
