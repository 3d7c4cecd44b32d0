import type { FillResult, FillSettings } from "../../shared/api/fill.ts";
import type { Watcher } from "../../shared/api/job.ts";
import type { Solver } from "../../shared/api/tasks.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { problemToFill } from "../month/problem.ts";
import type { WardMonth } from "../month/ward-month.ts";
import type { Texts } from "../texts/index.ts";
import { Refusal } from "../texts/refusal.ts";
import type { Workbook } from "../workbook/port.ts";
import { type Committed, commit } from "./commit.ts";

/** What an action works with. */
export interface Tools {
  workbook: Workbook;
  solver: Solver;
  texts: Texts;
}

export interface Filled extends Committed {
  problem: Problem;
  result: FillResult;
}

/** Fill month: decides every cell that she has not typed, and writes it. */
export async function fillMonth(
  { workbook, solver, texts }: Tools,
  ward: WardMonth,
  settings: FillSettings,
  watcher?: Watcher,
): Promise<Filled> {
  if (ward.cells.flat().every(({ typed }) => typed)) throw new Refusal((t) => t.nothingToFill(ward.layout.sheet));
  const problem = parseProblem(problemToFill(ward));
  const result = await solver.fill(problem, settings, watcher);
  const assignments = ward.people.flatMap(({ name }, person) =>
    result.roster[name]!.flatMap((shift, day) => (ward.cells[person]![day]!.typed ? [] : [{ person, day, shift }])),
  );
  const refused = check(problem, result.roster).misses.flatMap(({ rule, nurse }) =>
    problem.rules[rule!]!.kind === "request" ? [nurse!] : [],
  );
  return { problem, result, ...(await commit(workbook, ward, { kind: "fill", assignments, refused }, texts)) };
}
