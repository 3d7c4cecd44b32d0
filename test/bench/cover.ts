import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cover } from "../../functions/solver/cover.ts";
import { countOf } from "../../shared/lists.ts";
import { withAbsence } from "../../shared/ward/absence.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { figure, percentile, table, timed } from "./table.ts";

/** Counted from the roster itself, and held to the plain check. Where no clean repair exists, one gap in cover is the least. */
function isRight(problem, absence, fewest, { roster, minimal }) {
  const marked = withAbsence(problem, absence);
  const { breaches } = check(marked, roster);
  const changes = countOf(
    problem.nurses.flatMap(({ id }) => roster[id].map((shift, day) => shift !== marked.roster[id][day])),
    Boolean,
  );
  if (fewest === null)
    return breaches.length === 1 && breaches[0].amount === 1 && problem.rules[breaches[0].rule].kind === "cover";
  return minimal && breaches.length === 0 && changes === fewest;
}

export async function benchCover({ cases }) {
  const row = table(
    "Ward",
    "Absences",
    "Right",
    "Best repair, ms: median",
    "95th percentile",
    "worst",
    "All options, ms: worst",
    "With 3 or more options",
  );
  const report = (name, runs) => {
    const times = runs.map(({ best }) => best);
    const needed = runs.filter(({ fewest }) => fewest);
    row(
      name,
      runs.length,
      countOf(runs, ({ right }) => right),
      ...[0.5, 0.95, 1].map((share) => figure(percentile(times, share))),
      figure(Math.max(...runs.map(({ all }) => all))),
      `${countOf(needed, ({ options }) => options >= 3)} of ${needed.length}`,
    );
  };
  const everything = [];
  for (const file of readdirSync(join(cases, "absences"))) {
    const json = JSON.parse(readFileSync(join(cases, "absences", file), "utf8"));
    const problem = parseProblem(json);
    const runs = [];
    for (const { fewest, ...absence } of json.absences) {
      const best = await timed(() => cover(problem, { absence, options: 1 }));
      const all = await timed(() => cover(problem, { absence, options: 3 }));
      const right = [best, all].every(({ value }) => isRight(problem, absence, fewest, value.options[0]));
      runs.push({ fewest, right, best: best.ms, all: all.ms, options: all.value.options.length });
    }
    report(file.replace(".json", ""), runs);
    everything.push(...runs);
  }
  report("all", everything);
}
