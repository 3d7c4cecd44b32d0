import type { FillResult, FillSettings } from "../../shared/api/fill.ts";
import type { Ticket, Watcher } from "../../shared/api/job.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import type { Problem, Roster } from "../../shared/ward/problem.ts";
import { withPastMonths } from "../problem/aversion.ts";
import { problemAsItStands, problemToFill } from "../problem/problem.ts";
import { lambdaOf } from "../problem/settings.ts";
import type { UnusualNote } from "../problem/unusual.ts";
import { unusualInFill } from "../problem/unusual.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { type Committed, commit } from "../steps/commit.ts";
import type { Tools } from "../steps/tools.ts";
import { ticketed } from "../steps/tools.ts";
import { Refusal } from "../texts/refusal.ts";

export interface Filled extends Committed {
  problem: Problem;
  result: FillResult;
  unusual: UnusualNote[];
}

/** The problem of deciding every cell that she has not typed. */
export function problemToPlan(ward: WardMonth): Problem {
  if (ward.cells.flat().every(({ typed }) => typed)) throw new Refusal((t) => t.nothingToFill(ward.layout.sheet));
  return parseProblem(withPastMonths(ward, problemToFill(ward)));
}

/** A month that she typed whole is planned afresh, around its leave and training. */
export const problemToSimulate = (ward: WardMonth): Problem =>
  parseProblem(ward.cells.flat().every(({ typed }) => typed) ? problemAsItStands(ward) : problemToFill(ward));

/** Writes a roster into the cells that she has not typed. */
export function writeFill(
  { workbook, texts }: Tools,
  ward: WardMonth,
  problem: Problem,
  roster: Roster,
  ticket?: Ticket,
): Promise<Committed> {
  const assignments = ward.people.flatMap(({ name }, person) =>
    roster[name]!.flatMap((shift, day) => (ward.cells[person]![day]!.typed ? [] : [{ person, day, shift }])),
  );
  const refused = check(problem, roster).misses.flatMap(({ rule, nurse }) =>
    problem.rules[rule!]!.kind === "request" ? [nurse!] : [],
  );
  return commit(workbook, ward, { kind: "fill", assignments, refused, ticket }, texts);
}

/** Fill month. */
export async function fillMonth(
  tools: Tools,
  ward: WardMonth,
  settings: FillSettings,
  watcher?: Watcher,
): Promise<Filled> {
  const problem = problemToPlan(ward);
  const { result, ticket } = await ticketed(tools, ward, "fill", (onTicket) =>
    tools.solver.fill(problem, { lambda: lambdaOf(ward), ...settings }, { ...watcher, onTicket }),
  );
  const unusual = unusualInFill(ward, result.roster, tools.texts);
  return { problem, result, unusual, ...(await writeFill(tools, ward, problem, result.roster, ticket)) };
}
