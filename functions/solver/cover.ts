import type { CoverOption, CoverResult, CoverSettings } from "../../shared/api/cover.ts";
import { withAbsence } from "../../shared/ward/absence.ts";
import { check, checkGrid, worsened } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { cellsOf } from "./compile/compiled.ts";
import { type Changes, dayOf, nurseOf, repairModel } from "./repair/model.ts";
import { findOptions, type Wanted } from "./repair/options.ts";
import { ranking } from "./repair/ranking.ts";

/** The HTTP API gives up at 30 s. */
const SECONDS = 20;
const SECONDS_FOR_OTHERS = 2.5;

/** The repairs of `problem.roster` after an absence, best first. */
export async function cover(
  problem: Problem,
  { absence, options }: CoverSettings,
  effort: Pick<Wanted, "nodes"> = {},
): Promise<CoverResult> {
  const marked = withAbsence(problem, absence);
  const ward = new Ward(marked);
  const start = ward.gridOf(marked.roster);
  const firstDay = ward.dayIndex.get(absence.date)!;
  const leftOut = new Set(absence.without?.map((id) => ward.nurseIndex.get(id)));
  const model = repairModel(
    ward,
    cellsOf(ward.gridOf(problem.roster!)),
    cellsOf(start),
    (nurse, day) => day >= firstDay && !leftOut.has(nurse),
  );
  const rank = ranking(ward, model, ward.nurseIndex.get(absence.nurse)!);
  const { repairs, proved } = await findOptions(model, {
    ...effort,
    options,
    seconds: SECONDS,
    secondsForOthers: SECONDS_FOR_OTHERS,
    rank,
  });

  const breachesBefore = check(problem, problem.roster!).breaches;
  const optionOf = (choices: Changes): CoverOption => {
    const grid = start.map((row) => [...row]);
    const changes = choices
      .toSorted((a, b) => dayOf(model, a) - dayOf(model, b) || a - b)
      .map((choice) => {
        const [nurse, day, shift] = [nurseOf(model, choice), dayOf(model, choice), choice % model.shifts];
        grid[nurse]![day] = shift;
        const { id } = problem.nurses[nurse]!;
        return { nurse: id, date: ward.dates[day]!, from: marked.roster[id]![day]!, to: problem.shifts[shift]!.id };
      });
    const { breaches, cost } = checkGrid(ward, grid);
    const minimal = proved && choices.length === repairs[0]!.length;
    return {
      roster: ward.rosterOf(grid),
      changes,
      breaches,
      newBreaches: worsened(breachesBefore, breaches),
      cost,
      minimal,
    };
  };
  return { options: repairs.map(optionOf) };
}
