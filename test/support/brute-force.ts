import { sum } from "../../shared/lists.ts";
import { kindOf } from "../../shared/rules/index.ts";

/** A shift that she never works is banned cell by cell, and is kept as firmly as rest. */
const tierOf = (rule) => (!rule || (rule.kind === "count" && rule.max === 0) ? 0 : kindOf(rule).tier);

/** The breach in each tier, then the cost. */
export const scoreOf = (problem, { breaches, cost }) => [
  ...[0, 1, 2].map((tier) =>
    sum(breaches.filter(({ rule }) => tierOf(problem.rules[rule]) === tier).map(({ amount }) => amount)),
  ),
  cost,
];

/** Every grid that differs from `start` only in cells for which `mayChange` holds. The one array is reused. */
export function* everyGrid(ward, start, mayChange) {
  const free = ward.problem.shifts.flatMap(({ fixedOnly }, shift) => (fixedOnly ? [] : [shift]));
  const grid = start.map((row) => [...row]);
  const cells = start.flatMap((row, nurse) =>
    row.flatMap((_, day) => (ward.fixed(nurse, day) === undefined && mayChange(nurse, day) ? [[nurse, day]] : [])),
  );
  for (let code = 0; code < free.length ** cells.length; code++) {
    for (const [k, [nurse, day]] of cells.entries())
      grid[nurse][day] = free[Math.floor(code / free.length ** k) % free.length];
    yield grid;
  }
}
