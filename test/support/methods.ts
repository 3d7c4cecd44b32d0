import { cellsOf } from "../../functions/solver/compile/compiled.ts";
import { Ward } from "../../shared/ward/ward.ts";

/** So long that only a method's own steps end it. */
export const AMPLE = { seconds: 800, seed: 1 };
export const cellsIn = (problem, roster = problem.roster) => cellsOf(new Ward(problem).gridOf(roster));
export const exactly = (shift, count) => ({ kind: "cover", shifts: [shift], min: count, max: count });
export const changesOf = ({ changes }) =>
  changes.map(({ nurse, date, to }) => `${nurse} ${Number(date.slice(8))} ${to}`);
