import { WEEKDAYS } from "../../shared/ward/calendar.ts";
import { COLUMN, type Column } from "../rules/columns.ts";
import { DAY_SETS } from "../rules/day-sets.ts";
import { faultIn } from "../rules/fault-in.ts";
import { blankRule, type Field, fieldsOf, type SheetRule, withFields } from "../rules/index.ts";
import type { Setup } from "../rules/setup.ts";
import type { Importance } from "../ward/importance.ts";
import type { Sheet } from "../workbook/port.ts";
import { blankWords, kindWords, peopleChoices } from "./read-sheets.ts";
import { Choices, dateIn, RowReader } from "./row-reader.ts";

/** What may be typed on one ward's Rules sheet. */
interface Vocabulary {
  people: Choices;
  marks: Choices;
}

const DAYS = new Choices().addWords(({ daySets }) => daySets).addWords(({ days }) => days);
const SPELT_OUT = new Choices().addWords(({ weekdays }) => weekdays).addWords(({ shortWeekdays }) => shortWeekdays);

const weekdayIn = (text: string): string | undefined =>
  WEEKDAYS.find(
    (name) => name === (DAYS.find(text) ?? SPELT_OUT.find(text) ?? SPELT_OUT.find(text.replace(/s$/i, ""))),
  );

/** A date, a kind of day, a word for several weekdays, or a run of them such as Mon-Fri. */
function daysIn(item: string, row: RowReader, column: number): string[] {
  const single = dateIn(item) ?? dateIn(Number(item)) ?? weekdayIn(item);
  if (single) return [single];
  const [from = -1, to = -1, ...more] = item
    .split(/\s*[-–~～〜]\s*|\s+to\s+/)
    .map((end) => (WEEKDAYS as readonly string[]).indexOf(weekdayIn(end) ?? ""));
  if (from >= 0 && to >= 0 && more.length === 0)
    return [...WEEKDAYS, ...WEEKDAYS].slice(from, to < from ? to + 8 : to + 1);
  const name = row.choice(column, DAYS, item);
  return name === "weekdays" || name === "weekends" ? DAY_SETS[name] : [name];
}

const stepsIn = (text: string, marks: Choices): string[] =>
  marks.find(text) ? [text] : text.split(/→|\s->\s|⇒/).filter((step) => step.trim());

function valueIn(row: RowReader, { holds, at }: Column, { people, marks }: Vocabulary): Field["value"] {
  switch (holds) {
    case "people":
      return row.list(at, people);
    case "shifts":
      return row.list(at, marks, stepsIn(row.text(at), marks)[0] ?? "");
    case "steps":
      return stepsIn(row.text(at), marks).map((step) => row.list(at, marks, step));
    case "days":
      return row.items(at).flatMap((item) => daysIn(item, row, at));
    case "weekday":
      return weekdayIn(row.text(at));
    case "time":
      return row.time(at);
    case "number":
      return row.number(at);
  }
}

function vocabularyOf({ staff, shifts }: Pick<Setup, "staff" | "shifts">): Vocabulary {
  const marks = blankWords().addWords((words) => words.classes);
  for (const { id } of shifts) marks.add(id, id);
  return { marks, people: peopleChoices(staff) };
}

const IMPORTANCE_WORDS = new Choices<Importance>().add("", "must").addWords((words) => words.importance);

export function readRules(sheet: Sheet, setup: Pick<Setup, "staff" | "shifts">): SheetRule[] {
  const [kinds, vocabulary] = [kindWords(), vocabularyOf(setup)];
  return RowReader.rowsOf(sheet).flatMap((row) => {
    const kind = row.choice(COLUMN.kind, kinds);
    if (kind === "holidays") return [];
    const blank = blankRule(kind);
    const rule: SheetRule = {
      ...withFields(
        blank,
        Object.fromEntries(fieldsOf(blank).map((field) => [field.name, valueIn(row, field, vocabulary)])),
      ),
      importance: row.choice(COLUMN.importance, IMPORTANCE_WORDS),
      evidence: row.text(COLUMN.evidence),
      row: row.row,
    };
    const fault = rule.importance === "off" ? undefined : faultIn(rule, setup.shifts);
    if (fault) row.refuse(fault.column, (t, place) => `${place}: ${fault.say(t)}`);
    return [rule];
  });
}
