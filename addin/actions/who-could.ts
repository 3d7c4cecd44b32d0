import { checkGrid, worsened } from "../../shared/ward/check.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { describeFinding } from "../problem/describe.ts";
import { certainIn } from "../problem/notes.ts";
import { problemAsItStands } from "../problem/problem.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { neverRostered } from "../rules/kinds/no-shifts.ts";
import { MarkSets } from "../rules/mark-sets.ts";
import type { Texts } from "../texts/index.ts";
import { NONE } from "../ward/marks.ts";

export interface Candidate {
  name: string;
  /** What she has that day now. */
  has: string;
  /** Why she cannot; absent if she can. */
  obstacle?: string | undefined;
}

/** Who could take this person's shift on this day with no other change, best first. Undefined if it is not a shift. */
export function whoCould(
  month: WardMonth,
  person: number,
  day: number,
  texts: Texts,
): { shift: string; candidates: Candidate[] } | undefined {
  const problem = problemAsItStands(month);
  const { credit, shift: own = NONE } = month.cells[person]![day]!;
  const ward = new Ward({ ...problem, fixed: problem.fixed!.filter(({ shift }) => shift !== NONE) });
  const shift = ward.shiftIndex.get(credit ?? own)!;
  if (problem.shifts[shift]!.off || problem.shifts[shift]!.fixedOnly) return undefined;
  const marks = new MarkSets(month.setup.shifts);
  const { id, continues } = problem.shifts[shift]!;
  const second = ward.shiftIndex.get(marks.filledIn(marks.morningsAfter([id]))[0] ?? "") ?? -1;
  const eve = month.cells[person]?.[day - 1];
  const night = eve?.credit ?? eve?.shift ?? "";
  const first = ward.shiftIndex.get(marks.morningsAfter([night]).includes(id) ? night : (continues ?? ""));
  const unit = (
    first === undefined
      ? [
          [day, shift],
          [day + 1, second],
        ]
      : [
          [day - 1, first],
          [day, shift],
        ]
  ).filter(([at, one]) => at! >= 0 && at! < problem.days && one! >= 0) as [number, number][];

  const grid = ward.gridOf(problem.roster);
  const before = checkGrid(ward, grid);
  const off = problem.shifts.findIndex((one) => one.off && !one.fixedOnly);
  const withCells = (row: number[], shiftAt: (one: number) => number): number[] =>
    unit.reduce((cells, [at, one]) => cells.with(at, shiftAt(one)), row);
  const relieved = credit
    ? grid
    : grid.with(
        person,
        withCells(grid[person]!, () => off),
      );
  const isCertain = certainIn(month, problem);
  const idle = neverRostered({ rules: month.setup.rules, people: month.people });
  const candidates = month.people.flatMap(({ name }, other) => {
    if (other === person || idle[other] || grid[other]![day] === shift) return [];
    const tried = relieved.with(
      other,
      withCells(grid[other]!, (one) => one),
    );
    const after = checkGrid(ward, tried);
    const fresh = worsened(before.breaches, after.breaches).filter(
      (finding) =>
        finding.nurse !== month.people[person]!.name &&
        (isCertain(finding) || (finding.nurse === name && finding.date !== undefined && finding.found === undefined)),
    );
    const obstacle = fresh.find(({ nurse }) => nurse === name) ?? fresh[0];
    const text = obstacle && describeFinding(obstacle, problem, ward.rosterOf(tried), texts);
    return [{ name, has: problem.roster[name]![day]!, obstacle: text, order: fresh.length * 1e6 + after.cost }];
  });
  return {
    shift: problem.shifts[shift]!.id,
    candidates: candidates.sort((a, b) => a.order - b.order).map(({ order: _, ...candidate }) => candidate),
  };
}
