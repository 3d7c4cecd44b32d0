import { checkMonth } from "../../addin/actions/check.ts";
import { explainMonth } from "../../addin/actions/conflict.ts";
import { describeShortfall } from "../../addin/problem/describe.ts";
import { problemToFill } from "../../addin/problem/problem.ts";
import { shortfalls } from "../../addin/problem/shortfalls.ts";
import type { Texts } from "../../addin/texts/index.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { type Command, nextToFill, type Report } from "./command.ts";
import { ownSolver } from "./own-solver.ts";
import { explained } from "./printing.ts";
import { openSubject } from "./subject.ts";

interface Explained {
  verdict: "conflict" | "none" | "unknown";
  reasons: string[];
  rules: string[];
  mends: { text: string; enough: boolean; breaches: string[] }[];
}

async function explainCase(problem: Problem, texts: Texts): Promise<Explained> {
  const { conflict, mends, roster } = await ownSolver.conflict(problem, {});
  const nameOf = ([rule]: number[]): string =>
    `rules[${rule}] (${problem.rules[rule!]!.label ?? problem.rules[rule!]!.kind})`;
  return {
    verdict: conflict ? "conflict" : roster ? "none" : "unknown",
    reasons: shortfalls(problem).map((shortfall) => describeShortfall(shortfall, problem, texts)),
    rules: conflict?.rules.map(nameOf) ?? [],
    mends: mends.map((mend) => ({
      text: texts.terminal.ease(nameOf(mend.rules)),
      enough: mend.enough,
      breaches: explained(mend.breaches, problem, mend.roster, texts).map(({ message }) => message),
    })),
  };
}

function reportOf(json: Explained, { explain: say }: Texts): Report {
  const { verdict, reasons, rules, mends } = json;
  return {
    json,
    lines: () => [
      say.verdicts[verdict],
      ...rules.map((rule) => `- ${rule}`),
      ...reasons,
      ...(mends.length > 0 ? ["", say.remedies] : []),
      ...mends.flatMap(({ text, enough, breaches }) => [
        `- ${text}${enough ? "" : ` ${say.notEnough}`}`,
        ...breaches.map((line) => `    ${line}`),
      ]),
    ],
    breached: verdict !== "none",
  };
}

export const explainCommand: Command<object> = async (path, flags, texts) => {
  const { ward, tools, problemBy } = await openSubject(path, flags, texts, nextToFill);
  if (!ward) return reportOf(await explainCase(problemBy(problemToFill), texts), texts);
  const { verdict, sentences, remedies } = await explainMonth(tools, ward);
  const mends = remedies.map(({ text, enough, notes }) => ({ text, enough, breaches: notes.map((note) => note.text) }));
  return reportOf({ verdict, reasons: checkMonth(ward, texts).reasons, rules: sentences, mends }, texts);
};
