import { checkMonth } from "../../addin/actions/check.ts";
import { problemAsItStands } from "../../addin/problem/problem.ts";
import { rosterOf } from "../../shared/ward/absence.ts";
import { check } from "../../shared/ward/check.ts";
import { type Command, lastFinished } from "./command.ts";
import { explained, verdictLines } from "./printing.ts";
import { openSubject } from "./subject.ts";

export const checkCommand: Command<object> = async (path, flags, texts) => {
  const { ward, problemBy } = await openSubject(path, flags, texts, lastFinished);
  const problem = problemBy(problemAsItStands);
  const { cost, breaches: found } = ward ? checkMonth(ward, texts) : check(problem, rosterOf(problem));
  const breaches = explained(found, problem, rosterOf(problem), texts);
  return {
    json: { cost, breaches },
    lines: () => [...verdictLines(breaches, texts), texts.terminal.cost(cost)],
    breached: breaches.length > 0,
  };
};
