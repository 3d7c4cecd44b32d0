import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startServer } from "../../infra/local/server.ts";
import { addDays } from "../../shared/ward/calendar.ts";
import { apiAt } from "../support/api.ts";
import { DIST } from "../support/built.ts";
import { OVER_THE_LIMITS, wardOfSize } from "../support/sizes.ts";
import { caseOf } from "../support/wards.ts";
import { casesIn } from "./fill.ts";
import { figure, table, timed } from "./table.ts";

const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/** The command line on a problem, under a cap on its heap. */
async function command(heapMb, name, problem, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), "wardsheet-"));
  writeFileSync(join(folder, "case.json"), JSON.stringify(problem));
  const args = [
    `--max-old-space-size=${heapMb}`,
    "--import",
    REPORT_PEAK,
    join(DIST, "wardsheet.mjs"),
    name,
    "case.json",
    "--json",
    ...flags,
  ];
  const { value, ms } = await timed(() =>
    spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 }),
  );
  rmSync(folder, { recursive: true });
  return {
    output: value.stdout,
    figures: [value.status, figure(ms / 1000, 1), figure(/peak (\d+)/.exec(value.stderr)?.[1] / 1024)],
  };
}

export async function benchLimits(options) {
  const over = table("Past the limit of", "Exit code", "Seconds", "Peak memory, MB");
  for (const [name, [make]] of Object.entries(OVER_THE_LIMITS))
    over(name, ...(await command(256, "fill", make())).figures);

  const within = table("Within the limits", "Exit code", "Seconds", "Peak memory, MB");
  for (const name of ["two-shift-30", "two-shift-300"]) {
    const problem = caseOf(name);
    const { output, figures } = await command(
      1024,
      "fill",
      problem,
      "--steps",
      String(1000 * problem.nurses.length * problem.days),
    );
    within(`${name}: fill, 1,000 steps a cell`, ...figures);
    const { roster } = JSON.parse(output);
    const night = [
      "--nurse",
      Object.keys(roster).find((id) => roster[id][11] === "NI"),
      "--date",
      addDays(problem.start, 11),
    ];
    within(`${name}: cover a night`, ...(await command(1024, "cover", { ...problem, roster }, ...night)).figures);
  }
  within(
    "1,000 nurses, 400 days, 64 shifts, 20,000 rules: fill, 60 s",
    ...(await command(2048, "fill", wardOfSize(1000, 400, 64, 20_000), "--seconds", "60")).figures,
  );

  const server = await startServer({ dist: DIST, port: 0 });
  const { call, ended } = apiAt(server.url);
  const statuses = [];
  for (const { problem } of casesIn(options))
    statuses.push((await ended((await call("POST", "fills", { problem, steps: 1 })).id)).status);
  await server.close();
  table("Cases sent through the API", "Came back with a roster")(
    statuses.length,
    statuses.filter((status) => status === "done").length,
  );
}
