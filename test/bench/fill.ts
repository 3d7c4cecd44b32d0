import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ownSolver } from "../../infra/cli/own-solver.ts";
import { median, range } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { plot } from "./plot.ts";
import { figure, table } from "./table.ts";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

export function casesIn({ cases, match }) {
  const best = existsSync(join(cases, "best-known.json")) ? read(join(cases, "best-known.json")) : {};
  return readdirSync(cases)
    .filter((file) => file.endsWith(".json") && file !== "best-known.json")
    .map((file) => file.slice(0, -5))
    .filter((name) => match.test(name))
    .sort()
    .map((name) => ({ name, best: best[name], problem: parseProblem(read(join(cases, `${name}.json`))) }));
}

/** The plain check's cost; Infinity with a breach. */
export function costOf(problem, roster) {
  const { cost, breaches } = roster ? check(problem, roster) : { breaches: [null] };
  return breaches.length > 0 ? Infinity : cost;
}

/** Every seed but the first also gets the nurses in another order. */
export async function timedFill(given, seconds, seed) {
  const random = new Random(seed);
  const keys = new Map(given.nurses.map((nurse) => [nurse, seed > 1 ? random.fraction() : 0]));
  const problem = { ...given, nurses: given.nurses.toSorted((a, b) => keys.get(a) - keys.get(b)) };
  const started = performance.now();
  const points = [];
  let memory = 0;
  const onProgress = ({ clean, cost }) => {
    memory = Math.max(memory, process.memoryUsage.rss());
    if (clean && cost !== points.at(-1)?.[1]) points.push([(performance.now() - started) / 1000, cost]);
  };
  const { roster, bound } = await ownSolver.fill(problem, { seconds, seed }, { onProgress });
  return { cost: costOf(problem, roster), bound, points, memory, seconds: (performance.now() - started) / 1000 };
}

export async function benchFill(options) {
  const row = table(
    "Case",
    "Nurses × days",
    "Seconds",
    "First clean, s",
    "Costs",
    "Bound",
    "Best known",
    "Gap",
    "Memory, MB",
  );
  const traces = [];
  for (const { name, best, problem } of casesIn(options)) {
    const runs = [];
    for (const seed of range(options.seeds)) runs.push(await timedFill(problem, options.seconds, seed + 1));
    const all = (field) => runs.map((run) => run[field]);
    if (runs[0].points.length > 0) traces.push({ name, points: [...runs[0].points, [runs[0].seconds, runs[0].cost]] });
    const gaps = all("cost").map((cost) => (cost === best ? 0 : (100 * (cost - best)) / best));
    row(
      name,
      `${problem.nurses.length} × ${problem.days}`,
      figure(median(all("seconds")), 1),
      figure(median(runs.map(({ points }) => points[0]?.[0] ?? Infinity)), 2),
      all("cost")
        .map((cost) => figure(cost))
        .join(", "),
      figure(Math.max(...all("bound"))),
      best ?? "–",
      `${figure(gaps.reduce((a, b) => a + b) / gaps.length, 2)}%`,
      figure(Math.max(...all("memory")) / 2 ** 20),
    );
  }
  if (options.plot) writeFileSync(options.plot, plot(traces.filter((_, k) => k % Math.ceil(traces.length / 8) === 0)));
}
