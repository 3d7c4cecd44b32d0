import type { CoverOption } from "../../../shared/api/cover.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { check, worsened } from "../../../shared/ward/check.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import { cellsOf, gridOf } from "../compile/compiled.ts";
import { type Changes, cellsAfter, dayOf, nurseOf, type RepairModel, repairModel } from "./model.ts";
import { findOptions, type Wanted } from "./options.ts";
import { ranking } from "./ranking.ts";

export interface Mishap extends Omit<Wanted, "rank"> {
  /** The ward as it is now, with the roster to mend: the published one, but for the cells that have changed of necessity. */
  ward: Ward;
  /** New hard rules. Unlike the ward's own, these may not stay broken. */
  demands?: Rule[];
  mayChange?(nurse: number, day: number): boolean;
  /** Whose absence it is. */
  absent?: number;
}

/** A repair as the plain check sees it. `published` is the problem before anything happened. */
export function optionOf(
  published: Problem,
  ward: Ward,
  model: RepairModel,
  choices: Changes,
  minimal: boolean,
  demands: readonly Rule[] = [],
): CoverOption {
  const { nurses, shifts } = ward.problem;
  const roster = ward.rosterOf(gridOf(model, cellsAfter(model, choices)));
  const changes = choices
    .toSorted((a, b) => dayOf(model, a) - dayOf(model, b) || a - b)
    .map((choice) => ({
      nurse: nurses[nurseOf(model, choice)]!.id,
      date: ward.dates[dayOf(model, choice)]!,
      from: shifts[model.start[Math.floor(choice / model.shifts)]!]!.id,
      to: shifts[choice % model.shifts]!.id,
    }));
  const { breaches, cost } = check({ ...ward.problem, rules: [...published.rules, ...demands] }, roster);
  return {
    roster,
    changes,
    breaches,
    newBreaches: worsened(check(published, published.roster!).breaches, breaches),
    cost,
    minimal,
  };
}

export function repairModelFor(
  published: Problem,
  { ward, demands = [], mayChange = () => true }: Pick<Mishap, "ward" | "demands" | "mayChange">,
): RepairModel {
  return repairModel(
    ward,
    cellsOf(ward.gridOf(published.roster!)),
    cellsOf(ward.gridOf(ward.problem.roster!)),
    mayChange,
    demands,
  );
}

/** The repairs with the fewest changes, best first. */
export async function repair(published: Problem, mishap: Mishap): Promise<CoverOption[]> {
  const { ward, absent } = mishap;
  const model = repairModelFor(published, mishap);
  const { repairs, proved } = await findOptions(model, { ...mishap, rank: ranking(ward, model, absent) });
  return repairs.map((choices) =>
    optionOf(published, ward, model, choices, proved && choices.length === repairs[0]!.length, mishap.demands),
  );
}
