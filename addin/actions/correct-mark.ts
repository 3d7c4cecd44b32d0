import type { WardMonth } from "../problem/ward-month.ts";
import { type Answers, withAnswers } from "../records/record.ts";
import type { Tools } from "../steps/tools.ts";
import { BLANK, type ShiftRow } from "../ward/marks.ts";
import { learnAgain, planLearning } from "./learn-again.ts";
import { answer } from "./settings.ts";

export type MarkMeaning = Pick<ShiftRow, "id" | "role" | "also" | "typedOnly">;

const answerFor = ({ id, role, also = [], typedOnly }: MarkMeaning): Answers =>
  id === BLANK ? { blank: role === "off" ? "off" : "day" } : { codes: [{ mark: id, role, also, filled: !typedOnly }] };

/** She says what these marks mean. The rules follow from the marks, so where they are stored they are learned again. */
export async function correctMarks(
  tools: Pick<Tools, "workbook" | "texts">,
  ward: WardMonth,
  marks: readonly MarkMeaning[],
): Promise<void> {
  const given = marks.map(answerFor).reduce(withAnswers, {});
  const told = { ...ward, record: { ...ward.record, answers: withAnswers(ward.record.answers, given) } };
  if (!ward.stored.shifts) return answer(tools.workbook, given);
  const corrected = marks.map(({ id }) => id);
  const relearning = await planLearning(told, tools.texts, { corrected });
  await learnAgain(tools, relearning, { marks: corrected, before: ward.record.answers });
}
