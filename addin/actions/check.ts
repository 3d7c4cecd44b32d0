import { countOf, sum } from "../../shared/lists.ts";
import { check, type Finding } from "../../shared/ward/check.ts";
import { breachesWith } from "../../shared/ward/floats.ts";
import type { Problem, Roster } from "../../shared/ward/problem.ts";
import { describeShortfall } from "../problem/describe.ts";
import { apartFromExceptions } from "../problem/exceptions.ts";
import type { Note } from "../problem/notes.ts";
import { certainIn, noteOf } from "../problem/notes.ts";
import { ASKED_IN_CELL, problemAsItStands, problemToFill } from "../problem/problem.ts";
import { type Remark, type Undecided, undecidedStretches, warningsOn } from "../problem/remarks.ts";
import { hiresOf } from "../problem/settings.ts";
import { shortfalls } from "../problem/shortfalls.ts";
import { type UnusualNote, unusualOnSheet } from "../problem/unusual.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import type { Texts } from "../texts/index.ts";

export interface Checked {
  problem: Problem & { roster: Roster };
  cost: number;
  breaches: Finding[];
  broken: Note[];
  /** The breaches that the month had when the rules were learned from it. */
  exceptions: Note[];
  /** What the likeness check makes of the cells that Wardsheet wrote. */
  unusual: UnusualNote[];
  /** Why cover cannot be met, where counting shows it. */
  reasons: string[];
  requests: number;
  refused: Note[];
  /** Cells not decided yet. */
  open: number;
  undecided: Undecided[];
  /** Cells of the Rules sheet that have no effect. */
  warnings: Remark[];
}

/** The live check: the sheet as it stands against the rules, with no server. */
export function checkMonth(ward: WardMonth, texts: Texts): Checked {
  const problem = problemAsItStands(ward);
  const verdict = check(problem, problem.roster);
  const hires = hiresOf(ward);
  const isCertain = certainIn(ward, problem);
  const found = hires.length > 0 ? breachesWith(problem, problem.roster, hires) : verdict.breaches;
  const { breaches, exceptions } = apartFromExceptions(ward, problem, found.filter(isCertain));
  const toNote = (finding: Finding): Note => noteOf(ward, finding, problem, problem.roster, texts);
  const cells = ward.cells.flat();
  const undecided = undecidedStretches(ward, texts);
  const open = sum(undecided.map(({ dates }) => dates.length));
  const onRulesSheet = problem.rules.flatMap((rule) =>
    rule.kind === "request" && rule.label !== ASKED_IN_CELL && rule.weight !== undefined
      ? [(rule.on?.length ?? 1) * (rule.who?.length ?? 1)]
      : [],
  );
  const toFill =
    cells.some(({ typed }) => !typed) && (open > 0 || breaches.length > 0) ? problemToFill(ward) : undefined;
  return {
    problem,
    cost: verdict.cost,
    breaches,
    broken: breaches.map(toNote),
    exceptions: exceptions.map(toNote),
    unusual: unusualOnSheet(ward, problem.roster, texts),
    reasons: toFill ? shortfalls(toFill).map((shortfall) => describeShortfall(shortfall, toFill, texts)) : [],
    requests: countOf(cells, ({ request }) => request) + sum(onRulesSheet),
    refused: verdict.misses
      .filter((miss) => problem.rules[miss.rule!]!.kind === "request" && isCertain(miss))
      .map(toNote),
    open,
    undecided,
    warnings: warningsOn(ward, texts),
  };
}
