import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ownSolver } from "../../infra/cli/own-solver.ts";
import { mean, median, range } from "../../shared/lists.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { DIST } from "../support/built.ts";
import { figure, table } from "./table.ts";

/** The cases, the seconds that each gets on the reference machine, and how many seeds. */
const PLAN = [
  [["morizawa-24", "two-shift-30", "twelve-hour-22"], 5, 5],
  [["yoshida-1", "yoshida-2"], 5, 1],
  [range(12).map((k) => `curtois-${String(k + 1).padStart(2, "0")}`), 10, 1],
];

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

export async function benchFill({ cases, pace }) {
  const best = existsSync(join(cases, "best-known.json")) ? read(join(cases, "best-known.json")) : {};
  const row = table("Case", "Seconds", "First clean roster, ms", "Costs", "Median", "Best known", "Gap");
  for (const [names, reference, seeds] of PLAN) {
    const gaps = [];
    for (const name of names.filter((one) => existsSync(join(cases, `${one}.json`)))) {
      const problem = parseProblem(read(join(cases, `${name}.json`)));
      const [costs, firsts] = [[], []];
      for (const seed of range(seeds)) {
        const started = performance.now();
        const onProgress = ({ clean }) => clean && (firsts[seed] ??= performance.now() - started);
        const { roster } = await ownSolver.fill(problem, { seconds: reference * pace, seed: seed + 1 }, { onProgress });
        const { cost, breaches } = check(problem, roster);
        costs.push(breaches.length > 0 ? Infinity : cost);
      }
      gaps.push((100 * (median(costs) - best[name])) / best[name]);
      row(
        name,
        figure(reference * pace, 1),
        figure(median(firsts)),
        costs.map((cost) => figure(cost)).join(", "),
        figure(median(costs)),
        best[name] ?? "–",
        `${figure(gaps.at(-1), 1)}%`,
      );
    }
    if (gaps.length > 5) row("mean", "", "", "", "", "", `${figure(mean(gaps), 1)}%`);
  }
}

/** The peak of the whole process, as the command line runs it. */
export function benchMemory({ cases, pace }) {
  const report = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
  const args = [
    "--import",
    report,
    join(DIST, "wardsheet.mjs"),
    "fill",
    join(cases, "two-shift-300.json"),
    "--json",
    "--seconds",
    String(10 * pace),
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  table("Case", "Peak memory, MB", "Breaches")(
    "two-shift-300",
    figure([...stderr.matchAll(/peak (\d+)/g)].at(-1)[1] / 1024),
    JSON.parse(stdout).breaches.length,
  );
}
