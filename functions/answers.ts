import type { QuestionName, ResultOf, SettingsOf } from "../shared/api/tasks.ts";
import type { Problem } from "../shared/ward/problem.ts";
import { cover } from "./solver/cover.ts";
import { explainConflict } from "./solver/explain/conflict.ts";
import { whyNot } from "./solver/explain/why-not.ts";

const ANSWERS: { [Name in QuestionName]: (problem: Problem, settings: SettingsOf<Name>) => Promise<ResultOf<Name>> } = {
  cover,
  whyNot,
  conflict: explainConflict,
};

/** Answers a question that takes one call. */
export const answer = <Name extends QuestionName>(
  name: Name,
  problem: Problem,
  settings: SettingsOf<Name>,
): Promise<ResultOf<Name>> => ANSWERS[name](problem, settings);
