/** What was understood of the ward, in her words. */
import type { MarkDoubt } from "../learn/marks/shifts.ts";
import { kindOf, type SheetRule, whoOf } from "../rules/index.ts";
import { sentenceOf } from "../rules/sentence.ts";
import type { Texts } from "../texts/index.ts";
import { wordFor } from "../texts/word-for.ts";
import { isWork, type ShiftRow } from "../ward/marks.ts";
import type { StaffRow } from "../ward/person.ts";
import type { WardMonth } from "./ward-month.ts";

export interface MarkLine {
  shift: ShiftRow;
  mark: string;
  meaning: string;
  /** How many a day had it last month, for a shift that Wardsheet fills. */
  crew?: string | undefined;
  doubt?: MarkDoubt["why"] | undefined;
}

export interface Summary {
  marks: MarkLine[];
  /** The rules of those who are unlike the rest. */
  special: { rule: SheetRule; text: string }[];
}

export const meaningOf = ({ role, also = [] }: Pick<ShiftRow, "role" | "also">, { ward }: Texts): string =>
  ward.meaning([...also, role].map((one) => ward.roles[one]));

/** The rule with the people of these groups in place of the groups' names. */
function withNames(
  rule: SheetRule,
  people: readonly Pick<StaffRow, "name" | "groups">[],
  isOpened: (group: string) => boolean,
  texts: Texts,
): SheetRule {
  const who = whoOf(rule).flatMap((name) => {
    const members = people.filter(({ groups }) => groups.includes(name)).map((person) => person.name);
    return members.length > 0 && isOpened(name) ? members : [name];
  });
  return "who" in rule ? { ...rule, who: who.length > 4 ? [texts.ward.several(who)] : who } : rule;
}

/** A rule's sentence for a list. A group that the learner made says nothing to her until its people are named. */
export function listedSentence(
  rule: SheetRule,
  { setup, learned }: Pick<WardMonth, "setup" | "learned">,
  texts: Texts,
): string {
  const made = new Map(learned?.groups);
  const named = whoOf(rule).some((name) => made.has(name))
    ? withNames(rule, setup.staff, (group) => made.has(group), texts)
    : rule;
  return sentenceOf(named, texts, setup.shifts);
}

export function summaryOf({ setup, precedent, doubts, people }: WardMonth, texts: Texts): Summary {
  const marks = setup.shifts.flatMap((shift): MarkLine[] => {
    const mask = precedent.where(({ id }) => id === shift.id);
    const crews = precedent.months[0]?.crews(mask) ?? [];
    const isFilled = !shift.typedOnly && isWork(shift.role);
    if (shift.typedOnly && precedent.total(mask) === 0) return [];
    return [
      {
        shift,
        mark: wordFor(shift.id, texts),
        meaning: meaningOf(shift, texts),
        crew: isFilled && crews.length > 0 ? texts.ward.crew(Math.min(...crews), Math.max(...crews)) : undefined,
        doubt: doubts.find(({ mark }) => mark === shift.id)?.why,
      },
    ];
  });
  const special = setup.rules
    .filter((rule) => kindOf(rule).heading === "people" && rule.kind !== "asBefore" && rule.importance !== "off")
    .map((rule) => ({
      rule,
      text: sentenceOf(
        withNames(rule, people, () => true, texts),
        texts,
        setup.shifts,
      ),
    }));
  return { marks, special };
}
