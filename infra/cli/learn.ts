import { learnAgain, planLearning } from "../../addin/actions/learn-again.ts";
import { problemAsItStands } from "../../addin/problem/problem.ts";
import { meaningOf, summaryOf } from "../../addin/problem/summary.ts";
import type { SheetRule } from "../../addin/rules/index.ts";
import { sentenceOf } from "../../addin/rules/sentence.ts";
import { InputError } from "../../shared/input-error.ts";
import { type Command, nextToFill } from "./command.ts";
import { openSubject } from "./subject.ts";

/** Your ward, and Learn again: what the months teach, and what that changes on our sheets if they are there. */
export const learnCommand: Command<object> = async (path, flags, texts) => {
  const { ward, tools, problemBy, save } = await openSubject(path, flags, texts, nextToFill);
  if (!ward) throw new InputError("A case has its rules already. Give a workbook with a finished month.");
  const isStored = ward.stored.holidays !== undefined;
  const plan =
    isStored || !ward.learned
      ? await planLearning(ward, texts)
      : { ward, setup: ward.setup, learned: ward.learned, marks: [], added: [], dropped: [] };
  await learnAgain(tools, plan);
  save(problemBy(problemAsItStands));

  const { setup, learned } = plan;
  const said = (rules: readonly SheetRule[]): { message: string; importance: string; evidence: string }[] =>
    rules.map((rule) => ({
      message: sentenceOf(rule, texts, setup.shifts),
      importance: rule.importance,
      evidence: rule.evidence,
    }));
  const listed = (title: string, rules: readonly SheetRule[]): string[] =>
    rules.length > 0
      ? [
          "",
          title,
          ...rules.map(
            (rule) =>
              `- ${sentenceOf(rule, texts, setup.shifts)} (${[texts.words.importance[rule.importance], rule.evidence].filter(Boolean).join(", ")})`,
          ),
        ]
      : [];
  const { marks } = summaryOf({ ...ward, setup }, texts);
  const { ward: say } = texts;
  return {
    json: {
      from: learned.from,
      marks: marks.map(({ mark, shift, doubt }) => ({
        mark,
        kinds: [...(shift.also ?? []), shift.role],
        filled: !shift.typedOnly,
        guessed: doubt !== undefined,
      })),
      rules: said(setup.rules),
      added: said(plan.added),
      dropped: said(plan.dropped),
    },
    lines: () => [
      say.learnedFrom(learned.from),
      "",
      say.marks,
      ...marks.map(
        ({ mark, meaning, crew, doubt }) =>
          `- ${texts.findings.line([mark], [meaning, crew].filter(Boolean).join(", "))}${doubt ? ` (${say.doubts[doubt]})` : ""}`,
      ),
      ...(isStored ? [] : listed(texts.pane.rules.title, setup.rules)),
      ...(plan.marks.length > 0 ? ["", say.marksChanged] : []),
      ...plan.marks.map(
        ({ old, fresh }) =>
          `- ${texts.findings.line([old.id], `${meaningOf(old, texts)} → ${meaningOf(fresh, texts)}`)}`,
      ),
      ...listed(say.dropped, plan.dropped),
      ...listed(say.added, plan.added),
    ],
    breached: false,
  };
};
