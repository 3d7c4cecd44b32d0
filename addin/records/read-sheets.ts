import { faultIn } from "../rules/rule-fields.ts";
import type { Setup, WardRule, WardRuleKind } from "../rules/setup.ts";
import type { Holidays } from "../ward/holidays.ts";
import type { Importance } from "../ward/importance.ts";
import type { Role } from "../ward/marks.ts";
import { BLANK, type ShiftRow, shiftIdOf } from "../ward/marks.ts";
import type { StaffRow } from "../ward/person.ts";
import { keyOf } from "../ward/spelling.ts";
import type { Book, Sheet } from "../workbook/port.ts";
import { findOwnSheet } from "./own-sheets.ts";
import { Choices, dateIn, RowReader } from "./row-reader.ts";

function refuseRepeats(rows: readonly RowReader[], keyIn: (text: string) => string): void {
  const seen = new Set<string>();
  for (const row of rows) {
    if (seen.has(keyIn(row.text(0)))) row.refuse(0, (t, place) => t.listedTwice(place, row.text(0)));
    seen.add(keyIn(row.text(0)));
  }
}

export function readStaff(sheet: Sheet): StaffRow[] {
  const rows = RowReader.rowsOf(sheet);
  refuseRepeats(rows, keyOf);
  const spellings = new Map<string, string>();
  const spelt = (group: string): string =>
    spellings.get(keyOf(group)) ?? spellings.set(keyOf(group), group).get(keyOf(group))!;
  return rows.map((row) => {
    const [from, until] = [row.date(3), row.date(4)];
    if (from && until && from > until) row.refuse(4, (t, place) => t.leavesBeforeJoining(place));
    return {
      name: row.text(0),
      groups: row
        .text(1)
        .split(/[;；\n]/)
        .map((group) => group.trim())
        .filter(Boolean)
        .map(spelt),
      skill: row.number(2),
      from,
      until,
    };
  });
}

const blankWords = (): Choices => new Choices().addWords(({ blank }) => ({ [BLANK]: blank }));

export function readShifts(sheet: Sheet): ShiftRow[] {
  const rows = RowReader.rowsOf(sheet);
  refuseRepeats(rows, shiftIdOf);
  const marks = blankWords();
  const ids = rows.map((row) => marks.find(row.text(0)) ?? shiftIdOf(row.text(0)));
  for (const id of ids) marks.add(id, id);
  const roles = new Choices<Role>().addWords((words) => words.roles);
  const yesOrNo = new Choices().add("", "no").addWords(({ yes, no }) => ({ yes, no }));
  return rows.map((row, k) => ({
    id: ids[k]!,
    meaning: row.text(1),
    role: row.choice(2, roles),
    typedOnly: row.choice(3, yesOrNo) === "yes",
    start: row.time(4),
    end: row.time(5),
    hours: row.number(6),
    countsAs: row.text(7) ? row.choice(7, marks) : undefined,
    continues: row.text(8) ? row.choice(8, marks) : undefined,
  }));
}

const kindWords = (): Choices<WardRuleKind | "holidays"> =>
  new Choices<WardRuleKind | "holidays">().addWords(({ kinds, holidays }) => ({ ...kinds, holidays }));

export function readHolidays(sheet: Sheet): Holidays {
  const holidays: Holidays = { added: [], removed: [] };
  const kinds = kindWords();
  const except = new Choices().addWords((words) => ({ except: words.except }));
  for (const row of RowReader.rowsOf(sheet).filter((one) => kinds.find(one.text(0)) === "holidays"))
    for (const item of row.items(3)) {
      const [, word = "", rest = ""] = /^([^\d０-９]*)(.*)$/.exec(item)!;
      const date = dateIn(rest) ?? dateIn(Number(rest));
      if (/^[A-Z]{2}(-\w{1,3})?$/.test(keyOf(item))) holidays.country = keyOf(item);
      else if (date && (word === "" || except.find(word))) (word === "" ? holidays.added : holidays.removed).push(date);
      else row.refuse(3, (t, place) => t.notADate(place, item));
    }
  return holidays;
}

export function peopleChoices(staff: readonly StaffRow[]): Choices {
  const people = new Choices();
  for (const { name, groups } of staff) for (const one of [...groups, name]) people.add(one, one);
  return people;
}

export function readRules(sheet: Sheet, { staff, shifts }: Pick<Setup, "staff" | "shifts">): WardRule[] {
  const kinds = kindWords();
  const importances = new Choices<Importance>().add("", "must").addWords((words) => words.importance);
  const days = new Choices().addWords((words) => words.days);
  const marks = blankWords().addWords((words) => words.classes);
  for (const { id } of shifts) marks.add(id, id);
  const people = peopleChoices(staff);

  return RowReader.rowsOf(sheet).flatMap((row) => {
    const kind = row.choice(0, kinds);
    if (kind === "holidays") return [];
    const steps = marks.find(row.text(2))
      ? [row.text(2)]
      : row
          .text(2)
          .split(/→|\s->\s|⇒/)
          .filter((step) => step.trim());
    const rule: WardRule = {
      kind,
      who: row.list(1, people),
      shifts: steps.map((step) => row.list(2, marks, step)),
      on: row.items(3).map((item) => dateIn(item) ?? dateIn(Number(item)) ?? row.choice(3, days, item)),
      min: row.number(4),
      max: row.number(5),
      days: row.number(6),
      with: kind === "nightHours" ? [row.time(7) ?? []].flat() : row.list(7, people),
      importance: row.choice(8, importances),
      evidence: row.text(9),
      row: row.row,
    };
    const fault = rule.importance === "off" ? undefined : faultIn(rule, shifts);
    if (fault) row.refuse(fault.column, (t, place) => `${place}: ${fault.say(t)}`);
    return [rule];
  });
}

/** Those of our three sheets that the workbook has. The rules are read last, once the names in them can be checked. */
export function storedIn(book: Book): Partial<Setup> {
  const [staff, shifts, rules] = (["staff", "shifts", "rules"] as const).map((kind) => findOwnSheet(book, kind));
  return {
    ...(staff && { staff: readStaff(staff) }),
    ...(shifts && { shifts: readShifts(shifts) }),
    ...(rules && { holidays: readHolidays(rules) }),
  };
}
