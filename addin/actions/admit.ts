import type { CoverOption } from "../../shared/api/cover.ts";
import { admissionRules, type Stay } from "../../shared/ward/care.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { problemAsItStands } from "../problem/problem.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { addingPatient } from "../records/patients.ts";
import { assignmentsOf, commit } from "../steps/commit.ts";
import type { Tools } from "../steps/tools.ts";

export interface Admitted {
  /** With the new patient's rules. */
  problem: Problem;
  /** Undefined for a month that is not filled yet. */
  option?: CoverOption | undefined;
}

/** Admit a patient: puts her on the Patients sheet, and writes in green the fewest changes that her care takes. */
export async function admitPatient(
  { workbook, solver, texts }: Tools,
  ward: WardMonth,
  patient: string,
  stay: Stay,
): Promise<Admitted> {
  const problem = parseProblem(problemAsItStands(ward));
  const rules = [...problem.rules, ...admissionRules(stay, problem)];
  const option = ward.worked ? (await solver.admit(problem, { stay, options: 1 })).options[0] : undefined;
  const assignments = assignmentsOf(ward, option?.changes ?? []);
  await commit(
    workbook,
    ward,
    { kind: "change", assignments, also: (book) => addingPatient(book, patient, stay, texts) },
    texts,
  );
  return { problem: { ...problem, rules }, option };
}
