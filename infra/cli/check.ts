import { checkMonth } from "../../addin/actions/check.ts";
import { InputError } from "../../shared/input-error.ts";
import { check } from "../../shared/ward/check.ts";
import { byState, type Command } from "./command.ts";
import { readInput } from "./input.ts";
import { explained, verdictLines } from "./printing.ts";
import { openWard } from "./sheet-flags.ts";

export const checkCommand: Command<object> = async (path, flags, texts) => {
  const { file, problem: given } = readInput(path, flags.encoding);
  if (given && !given.roster)
    throw new InputError(`${path} has no roster to check. Add \`roster\`, or make one with fill --out.`);
  const {
    problem,
    cost,
    breaches: found,
  } = file
    ? checkMonth(await openWard(file, flags, texts, (layouts) => byState(layouts).finished.at(-1)), texts)
    : { problem: given, ...check(given, given.roster!) };
  const breaches = explained(found, problem, problem.roster!, texts);
  return {
    json: { cost, breaches },
    lines: () => [...verdictLines(breaches, texts), texts.terminal.cost(cost)],
    breached: breaches.length > 0,
  };
};
