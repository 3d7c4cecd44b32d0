import { Objectives } from "../../functions/methods/khalili/objectives.ts";
import { Variances } from "../../functions/methods/sakaguchi/variances.ts";
import { cellsOf } from "../../functions/solver/compile/compiled.ts";
import { ownSolver } from "../../infra/cli/own-solver.ts";
import { countOf, maxBy, mean, median, range, shareOf, sum } from "../../shared/lists.ts";
import { aversionIndex, burdensOf, withAversion } from "../../shared/ward/aversion.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { daysOffLevel, TABLE_11 } from "../support/papers.ts";
import { caseOf } from "../support/wards.ts";
import { costOf } from "./fill.ts";
import { figure, table, timed } from "./table.ts";

const percent = (share) => `${figure(100 * share, 1)}%`;
const cellsIn = (problem, roster) => cellsOf(new Ward(problem).gridOf(roster));

/** A method beside the engine, on one case. */
async function fills(row, name, method, seconds, seeds, noteOf = () => "") {
  const problem = caseOf(name);
  for (const by of [method, undefined]) {
    const runs = [];
    for (const seed of range(seeds)) runs.push(await ownSolver.fill(problem, { method: by, seconds, seed: seed + 1 }));
    const costs = runs.map(({ roster }) => figure(costOf(problem, roster)));
    row(
      name,
      by ?? "engine",
      costs.join(", "),
      countOf(runs, ({ cost, bound }) => cost === bound),
      figure(Math.max(...runs.map((run) => run.seconds)), 1),
      runs.map(({ roster }) => noteOf(problem, roster)).join(" "),
    );
  }
}

async function filling({ pace, seeds }) {
  const row = table("Case", "Method", "Costs", "Proved", "Longest, s", "Nurse-days off the desired level (under)");
  await fills(row, "morizawa-24", "ten-phase", 5 * pace, seeds);
  await fills(
    row,
    "miller-12",
    "descent",
    5 * pace,
    seeds,
    (problem, roster) => `${daysOffLevel(problem, roster).off} (${daysOffLevel(problem, roster).under})`,
  );
  for (const name of ["yoshida-1", "yoshida-2"]) await fills(row, name, "exact", 5 * pace, 1);
}

/** The paper's experiment: every working shift of ten rosters that its static method made. */
async function absences() {
  const problem = caseOf("morizawa-24");
  const rosters = [];
  for (const seed of range(10))
    rosters.push((await ownSolver.fill(problem, { method: "ten-phase", seconds: 60, seed: seed + 1 })).roster);
  const isSenior = ({ nurse }) => problem.nurses.find(({ id }) => id === nurse).skill >= 3;
  const row = table(
    "Method",
    "Absences",
    "Repaired",
    "Veterans and leaders",
    "The rest",
    "Within five changes",
    "Mean changes",
    "ms each",
  );
  for (const method of ["recursive", undefined]) {
    const all = [];
    const { ms } = await timed(async () => {
      for (const roster of rosters)
        all.push(...(await ownSolver.drill({ ...problem, roster }, { method, seconds: 840 })).absences);
    });
    const repaired = (some) => percent(shareOf(some, ({ changes }) => changes !== null));
    row(
      method ?? "exact",
      all.length,
      repaired(all),
      repaired(all.filter(isSenior)),
      repaired(all.filter((one) => !isSenior(one))),
      percent(shareOf(all, ({ changes }) => (changes ?? 6) <= 5)),
      figure(mean(all.flatMap(({ changes }) => changes ?? [])), 2),
      figure(ms / all.length),
    );
  }
}

async function sturdier({ pace }) {
  const row = table("Case", "Roster", "Cost", "At most one change", "No clean repair", "Mean changes");
  for (const name of ["morizawa-24", "two-shift-30"]) {
    const problem = caseOf(name);
    const filled = await ownSolver.fill(problem, { seconds: 5 * pace, seed: 1 });
    const better = await ownSolver.sturdier({ ...problem, roster: filled.roster }, { seconds: 20, seed: 1 });
    for (const [which, { roster, cost }] of Object.entries({ filled, sturdier: better })) {
      const {
        absences: all,
        easy,
        repaired,
        meanChanges,
      } = await ownSolver.drill({ ...problem, roster }, { seconds: 840 });
      row(name, which, cost, percent(easy / all.length), all.length - repaired, figure(meanChanges, 2));
    }
  }
}

async function territorial({ pace }) {
  const row = table("Case", "Run", "Days off", "Late shifts", "Longest stretch", "Late skill", "Clean", "Seconds");
  for (const name of ["sakaguchi-24", "morizawa-24"]) {
    const problem = caseOf(name);
    const { value, ms } = await timed(() =>
      ownSolver.tradeoffs(problem, { method: "territorial", seconds: 30 * pace, seed: 1 }),
    );
    const least = range(4).map((k) => Math.min(...value.options.map(({ objectives }) => objectives[k])));
    const { roster, seconds } = await ownSolver.fill(problem, { seconds: 5 * pace, seed: 1 });
    const shown = (values) => values.map((one) => figure(one, 3));
    row(name, "the paper's run", ...shown(value.faithful), "", "");
    row(
      name,
      "improved",
      ...shown(least),
      countOf(value.options, ({ breaches }) => breaches.length === 0),
      figure(ms / 1000, 1),
    );
    row(
      name,
      "engine",
      ...shown(new Variances(new Ward(problem)).of(cellsIn(problem, roster))),
      "",
      figure(seconds, 1),
    );
  }
}

async function khalili({ pace }) {
  for (const [name, method] of [
    ["khalili-18", "epsilon"],
    ["khalili-90", "grey-wolf"],
  ]) {
    const problem = caseOf(name);
    const { value, ms } = await timed(() => ownSolver.tradeoffs(problem, { method, seconds: 30 * pace, seed: 1 }));
    const { options, payoff = [] } = value;
    const row = table(
      `${name}, ${method}: ${options.length} rosters, ${sum(options.map(({ breaches }) => breaches.length))} breaches, ${figure(ms / 1000, 1)} s`,
      "Z1",
      "Z2",
      "Z3",
      "Z4",
      "Z5",
    );
    const show = (what, z) => row(what, ...z.map((one, k) => figure(one, k === 4 ? 3 : 0)));
    for (const [k, z] of payoff.entries()) show(`best Z${k + 1}`, z);
    for (const [what, pick] of Object.entries({ least: Math.min, most: Math.max }))
      show(
        `${what} on the front`,
        range(5).map((k) => pick(...options.map(({ objectives }) => objectives[k]))),
      );
    const cells = cellsIn(problem, (await ownSolver.fill(problem, { seconds: 10 * pace, seed: 1 })).roster);
    show("engine", new Objectives(problem, cells).of(cells).z);
    if (method !== "epsilon") continue;
    const versus = table("Table 11", "Ours, at least as good on Z1–Z4, with the highest Z5");
    for (const theirs of TABLE_11) {
      const ours = maxBy(
        options.filter(({ objectives }) => range(4).every((k) => objectives[k] <= theirs[k])),
        ({ objectives }) => objectives[4],
      );
      versus(theirs.join(", "), ours?.objectives.map((one, k) => figure(one, k === 4 ? 3 : 0)).join(", ") ?? "none");
    }
  }
}

/** The same month six times over, so that nothing but the index can change who fares worst. */
async function aversion({ pace, seeds }) {
  const row = table("Case", "Index", "Worst nurse's burden", "Mean burden", "Spread (s.d.)");
  for (const name of ["miller-12", "morizawa-24"])
    for (const remembers of [false, true]) {
      const problem = caseOf(name);
      const runs = [];
      for (const run of range(seeds)) {
        const months = [];
        for (const month of range(6)) {
          const weighed = remembers ? withAversion(problem, aversionIndex(months.slice(-3))) : problem;
          months.push(
            burdensOf(problem, (await ownSolver.fill(weighed, { seconds: 3 * pace, seed: 10 * run + month })).roster),
          );
        }
        runs.push(problem.nurses.map(({ id }) => sum(months.map((burdens) => burdens.get(id)))));
      }
      const over = (measure) => figure(median(runs.map(measure)), 1);
      row(
        name,
        remembers ? "on" : "off",
        over((all) => Math.max(...all)),
        over(mean),
        over((all) => Math.sqrt(mean(all.map((one) => (one - mean(all)) ** 2)))),
      );
    }
}

export const PAPER_SUITES = { filling, absences, sturdier, territorial, khalili, aversion };
