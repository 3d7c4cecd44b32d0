import * as z from "zod";
import { kindOf } from "../rules/index.ts";
import { rounded } from "../rules/kind.ts";
import type { Problem, Roster } from "./problem.ts";
import { type Grid, Ward } from "./ward.ts";

export const findingSchema = z.object({
  /** An index into the problem's rules; null for a fixed cell that differs, or a fixedOnly shift out of place. */
  rule: z.int().nullable(),
  nurse: z.string().optional(),
  date: z.string().optional(),
  /** How many days, ending on `date`, the finding spans, where that is more than one. */
  span: z.int().optional(),
  amount: z.number(),
  /** The figure that the rule measured: nurses on duty, shifts worked, and so on. */
  found: z.number().optional(),
});
export type Finding = z.infer<typeof findingSchema>;

export interface Verdict {
  /** Where hard rules are broken. */
  breaches: Finding[];
  /** Where soft rules are not met. */
  misses: Finding[];
  cost: number;
}

function misplacedCells(ward: Ward, grid: Grid): Finding[] {
  const { nurses, shifts } = ward.problem;
  return grid.flatMap((row, nurse) =>
    row.flatMap((shift, day) => {
      const fixed = ward.fixed(nurse, day);
      const misplaced = fixed === undefined ? shifts[shift]!.fixedOnly : fixed !== shift;
      return misplaced ? [{ rule: null, nurse: nurses[nurse]!.id, date: ward.dates[day]!, amount: 1 }] : [];
    }),
  );
}

export function checkGrid(ward: Ward, grid: Grid): Verdict {
  const verdict: Verdict = { breaches: misplacedCells(ward, grid), misses: [], cost: 0 };
  ward.problem.rules.forEach((rule, index) => {
    for (const { nurse, day, ...measure } of kindOf(rule).check(rule, ward, grid)) {
      if (measure.amount === 0) continue;
      (rule.weight === undefined ? verdict.breaches : verdict.misses).push({
        rule: index,
        ...(nurse !== undefined && { nurse: ward.problem.nurses[nurse]!.id }),
        ...(day !== undefined && { date: ward.dates[day]! }),
        ...measure,
      });
      verdict.cost += measure.amount * (rule.weight ?? 0);
    }
  });
  return { ...verdict, cost: rounded(verdict.cost) };
}

/** The plain check: each rule, read as it is written. Every result is held to this, not to a solver's own score. */
export function check(problem: Problem, roster: Roster): Verdict {
  const ward = new Ward(problem);
  return checkGrid(ward, ward.gridOf(roster));
}

/** The findings of `after` that `before` did not have, or had less of. */
export function worsened(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const placeOf = ({ rule, nurse, date }: Finding): string => `${rule} ${date} ${nurse}`;
  const amounts = new Map(before.map((finding) => [placeOf(finding), finding.amount]));
  return after.filter((finding) => finding.amount > (amounts.get(placeOf(finding)) ?? 0) + 1e-6);
}
