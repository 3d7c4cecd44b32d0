import { fillMonth } from "../../addin/actions/fill.ts";
import { describeBound, describeShortfall } from "../../addin/month/describe.ts";
import { shortfalls } from "../../addin/month/shortfalls.ts";
import { type FillResult, type FillSettings, fillSettingsSchema } from "../../shared/api/fill.ts";
import { check } from "../../shared/ward/check.ts";
import { parseWith } from "../../shared/ward/parse.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { type Command, nextToFill } from "./command.ts";
import { checkOutput, readInput, writeOutput } from "./input.ts";
import { ownSolver } from "./own-solver.ts";
import { bulleted, explained, inMarks, progressBar, rosterTable, verdictLines } from "./printing.ts";
import { openWard } from "./sheet-flags.ts";

export const fillCommand: Command<Partial<FillSettings>> = async (path, flags, texts) => {
  const settings = parseWith(fillSettingsSchema, flags);
  const input = readInput(path, flags.encoding);
  checkOutput(flags.out, [path, flags.previous], input);
  const bar = progressBar();
  // The first Ctrl-C keeps the best roster so far.
  const stopper = new AbortController();
  process.once("SIGINT", () => stopper.abort());
  const watcher = { onProgress: bar.show, stop: stopper.signal };
  const { problem, result }: { problem: Problem; result: FillResult } = input.file
    ? await fillMonth(
        { workbook: input.file, solver: ownSolver, texts },
        await openWard(input.file, flags, texts, nextToFill),
        settings,
        watcher,
      )
    : { problem: input.problem, result: await ownSolver.fill(input.problem, settings, watcher) };
  bar.clear();
  if (flags.out) writeOutput(flags.out, input.file ?? { ...problem, roster: result.roster }, texts);
  else if (input.file) console.error(texts.terminal.notSaved);

  const roster = input.file ? inMarks(result.roster) : result.roster;
  const breaches = explained(result.breaches, problem, result.roster, texts);
  const reasons =
    breaches.length > 0 ? shortfalls(problem).map((shortfall) => describeShortfall(shortfall, problem, texts)) : [];
  const refused = (): ReturnType<typeof explained> =>
    explained(
      check(problem, result.roster).misses.filter(({ rule }) => problem.rules[rule!]!.kind === "request"),
      problem,
      result.roster,
      texts,
    );
  return {
    json: { ...result, roster, breaches, reasons },
    lines: () => [
      rosterTable(Object.entries(roster), problem.start, texts),
      "",
      ...verdictLines(breaches, texts),
      ...reasons,
      texts.terminal.cost(result.cost),
      ...describeBound(result, texts),
      ...bulleted(refused()),
    ],
    breached: breaches.length > 0,
  };
};
