import { dayOffIn, emptyCells } from "../../functions/methods/outcome.ts";
import { compile } from "../../functions/solver/compile/compile.ts";
import { gridOf } from "../../functions/solver/compile/compiled.ts";
import { highs } from "../../functions/solver/exact/highs.ts";
import { ZeroOne } from "../../functions/solver/exact/zero-one.ts";
import { cellsAfter, wholeModel } from "../../functions/solver/repair/model.ts";
import { range } from "../../shared/lists.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { casesIn, costOf, timedFill } from "./fill.ts";
import { figure, table, timed } from "./table.ts";

const TIMES_OURS = 10;
/** CP-SAT takes whole numbers only. Every figure in a case is a whole number of these parts. */
const PARTS = 60;

/** CP-SAT, on the very model that was handed to HiGHS. */
async function solveByCpSat({ CpModel, CpSolver, LinearExpr }, data, seconds) {
  const { colCost, colUpper, integrality, rowLower, rowUpper, matrix } = data;
  const model = new CpModel();
  const rowOf = (row) => range(matrix.starts[row + 1] - matrix.starts[row]).map((k) => matrix.starts[row] + k);
  const isWhole = (row) =>
    [rowLower[row], rowUpper[row], ...rowOf(row).map((k) => matrix.values[k])].every(
      (value) => Number.isInteger(value) || !Number.isFinite(value),
    );
  // A slack is counted in parts only where its row has fractions.
  const parts = colCost.map(() => 1);
  for (const row of range(rowLower.length).filter((one) => !isWhole(one)))
    for (const k of rowOf(row)) if (!integrality[matrix.indices[k]]) parts[matrix.indices[k]] = PARTS;
  const columns = colUpper.map((upper, column) =>
    model.newIntVar(0, parts[column] * Math.min(upper, 1e6), `x${column}`),
  );
  const scaled = (value) => Math.max(-1e12, Math.min(1e12, Math.round(value)));
  for (const row of range(rowLower.length)) {
    const by = isWhole(row) ? 1 : PARTS;
    const expression = LinearExpr.weightedSum(
      rowOf(row).map((k) => columns[matrix.indices[k]]),
      rowOf(row).map((k) => scaled((by * matrix.values[k]) / parts[matrix.indices[k]])),
    );
    model.addLinearConstraint(expression, scaled(by * rowLower[row]), scaled(by * rowUpper[row]));
  }
  model.minimize(
    LinearExpr.weightedSum(
      columns,
      colCost.map((cost, column) => scaled((PARTS * cost) / parts[column])),
    ),
  );
  const solver = new CpSolver();
  const status = solver.statusName(await solver.solve(model, { numSearchWorkers: 8, maxTimeInSeconds: seconds }));
  return ["OPTIMAL", "FEASIBLE"].includes(status) ? columns.map((column) => solver.value(column)) : undefined;
}

/** Ours beside HiGHS and, where `or-tools-wasm` is installed, CP-SAT. They solve the usual model: a 0-1 variable for each working shift. */
export async function benchPeers(options) {
  const solver = await highs();
  const cpSat = await import("or-tools-wasm/cp-sat").catch(() => undefined);
  const seconds = TIMES_OURS * options.seconds;
  const row = table(
    "Case",
    `Ours, ${figure(options.seconds, 1)} s`,
    `HiGHS, ${figure(seconds)} s`,
    `CP-SAT, ${figure(seconds)} s`,
  );
  for (const { name, problem } of casesIn(options)) {
    const ward = new Ward(problem);
    const compiled = compile(ward);
    const model = wholeModel(compiled, emptyCells(ward, dayOffIn(ward, name)));
    const costWith = (changes) =>
      figure(costOf(problem, changes && ward.rosterOf(gridOf(model, cellsAfter(model, changes)))));
    const ours = await timedFill(problem, options.seconds, 1);
    let data;
    const withModel = (given, use) => {
      data = given;
      return solver.withModel(given, use);
    };
    const byHighs = await timed(() =>
      new ZeroOne({ constants: solver.constants, withModel }, model, false).leastCost(compiled.choiceCost, seconds),
    );
    const bySat = cpSat && (await timed(() => solveByCpSat(cpSat, data, seconds)));
    const choices = range(model.open.length).filter((choice) => model.open[choice]);
    const shown = (cost, ms) => `${cost}${ms < 900 * seconds ? ` (${figure(ms / 1000, 1)} s)` : ""}`;
    row(
      name,
      figure(ours.cost),
      shown(costWith(byHighs.value.changes), byHighs.ms),
      bySat
        ? shown(costWith(bySat.value && choices.filter((_, column) => bySat.value[column])), bySat.ms)
        : "not installed",
    );
  }
}
