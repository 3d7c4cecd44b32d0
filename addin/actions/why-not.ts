import type { Change } from "../../shared/api/cover.ts";
import type { Finding } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { type Note, noteOf } from "../problem/notes.ts";
import { problemAsItStands, typedCells, wasFilled } from "../problem/problem.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { assignmentsOf, type Committed, commit } from "../steps/commit.ts";
import type { Tools } from "../steps/tools.ts";
import { Blame } from "./conflict.ts";

export interface WhyNot {
  ward: WardMonth;
  problem: Problem;
  /** What granting it would take, and whose requests that would refuse instead. */
  grant?: { changes: Change[]; refuses: Note[] } | undefined;
  /** The rules that forbid it. */
  sentences?: string[] | undefined;
}

/** `refusal` is one of the live check's. In a month that she typed whole, any shift may move; in a filled one, none of hers. */
export async function askWhyNot({ solver, texts }: Tools, ward: WardMonth, refusal: Finding): Promise<WhyNot> {
  const request = { rule: refusal.rule!, nurse: refusal.nurse!, date: refusal.date! };
  const typed = wasFilled(ward)
    ? typedCells(ward).filter(({ nurse, date }) => nurse !== request.nurse || date !== request.date)
    : [];
  const blame = new Blame(ward, problemAsItStands(ward), typed);
  const { problem, suspects } = blame;
  const { grant, conflict } = await solver.whyNot(problem, { request, suspects });
  return {
    ward,
    problem,
    grant: grant && {
      changes: grant.changes,
      refuses: grant.refuses.map((finding) => noteOf(ward, finding, problem, grant.roster, texts)),
    },
    sentences: conflict && blame.sentences(conflict, texts),
  };
}

/** Writes the changes, in green. */
export const makeChanges = (
  { workbook, texts }: Tools,
  ward: WardMonth,
  changes: readonly Omit<Change, "from">[],
): Promise<Committed> => commit(workbook, ward, { kind: "change", assignments: assignmentsOf(ward, changes) }, texts);
