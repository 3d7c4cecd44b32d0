/** What `import … from "wardsheet"` gives. It stays small, because all of it has to keep working. */
import { type CoverOption, coverSettingsSchema } from "../../shared/api/cover.ts";
import { fillSettingsSchema } from "../../shared/api/fill.ts";
import { type Absence, rosterOf } from "../../shared/ward/absence.ts";
import { type Finding, check as plainCheck, type Verdict } from "../../shared/ward/check.ts";
import { parseProblem, parseWith } from "../../shared/ward/parse.ts";
import type { Problem, Roster } from "../../shared/ward/problem.ts";
import { ownSolver } from "../cli/own-solver.ts";

export { InputError } from "../../shared/input-error.ts";
export type { Rule } from "../../shared/rules/index.ts";
export type { Absence, CoverOption, Finding, Problem, Roster, Verdict };

export interface FillOptions {
  /** 10 by default. The search ends sooner once its roster is proved best. */
  seconds?: number;
  seed?: number;
  /** Aborting ends the search, and the best roster so far is the result. */
  signal?: AbortSignal;
}

export interface Filled {
  roster: Roster;
  cost: number;
  breaches: Finding[];
  /** It is proved that no roster without a breach costs less. */
  bound?: number | undefined;
  seconds: number;
}

/** Fills every cell that is not fixed. Bad input is refused with an InputError, here and below. */
export async function fill(problem: Problem, { signal, seconds, seed }: FillOptions = {}): Promise<Filled> {
  const found = await ownSolver.fill(parseProblem(problem), parseWith(fillSettingsSchema, { seconds, seed }), {
    stop: signal,
  });
  return {
    roster: found.roster,
    cost: found.cost,
    breaches: found.breaches,
    bound: found.bound,
    seconds: found.seconds,
  };
}

/** The repairs of `problem.roster` that change the fewest cells, best first. */
export async function cover(problem: Problem, absence: Absence): Promise<{ options: CoverOption[] }> {
  return {
    options: (await ownSolver.cover(parseProblem(problem), parseWith(coverSettingsSchema, { absence }))).options,
  };
}

/** Where a roster, by default the problem's own, breaks or misses a rule. */
export function check(problem: Problem, roster: Roster | undefined = problem?.roster): Verdict {
  const parsed = parseProblem({ ...problem, roster });
  return plainCheck(parsed, rosterOf(parsed));
}
