import type { Opening } from "../opening/open.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { remembering } from "../records/history.ts";
import { findOwnSheet, nextRow, retitling, rowEdits } from "../records/own-sheets.ts";
import { storedIn } from "../records/read-sheets.ts";
import type { WardRecord } from "../records/record.ts";
import { type Answers, readRecord, storing, withAnswers } from "../records/record.ts";
import { ruleCells, saving } from "../records/write-sheets.ts";
import { faultIn } from "../rules/fault-in.ts";
import type { SheetRule } from "../rules/index.ts";
import type { Setup } from "../rules/setup.ts";
import type { Texts } from "../texts/index.ts";
import { Refusal } from "../texts/refusal.ts";
import type { Book, BookChange, Workbook } from "../workbook/port.ts";
import { together, writeAll } from "../workbook/write-all.ts";

/** Remembers her answer in the workbook. */
export async function answer(workbook: Workbook, answers: Answers): Promise<void> {
  const book = await workbook.read();
  const record = readRecord(book);
  await writeAll(workbook, book, storing(book, { ...record, answers: withAnswers(record.answers, answers) }));
}

/** The change that puts a setup on our sheets, and records what of it was learned. */
const settingUp = (
  book: Book,
  ward: WardMonth,
  setup: Setup,
  texts: Texts,
  more: Partial<WardRecord> = {},
): BookChange =>
  together(
    saving(book, setup, storedIn(book), texts),
    storing(book, { ...readRecord(book), learned: ward.learned, ...more }),
  );

/** Puts `rules` on the Rules sheet: in place of `old` if there is one, so that an empty list removes it. */
export async function saveRules(
  workbook: Workbook,
  ward: WardMonth,
  rules: SheetRule[],
  old: SheetRule | undefined,
  texts: Texts,
): Promise<void> {
  const fault = rules
    .filter(({ importance }) => importance !== "off")
    .map((rule) => faultIn(rule, ward.setup.shifts))
    .find(Boolean);
  const book = await workbook.read();
  const sheet = findOwnSheet(book, "rules");
  if (fault) {
    // The remedy may lie on the Shifts sheet, so it has to be there.
    if (fault.column === 0) await writeAll(workbook, book, settingUp(book, ward, ward.setup, texts));
    throw new Refusal(fault.say);
  }
  const all = old
    ? ward.setup.rules.flatMap((rule) => (rule === old ? rules : [rule]))
    : [...ward.setup.rules, ...rules];
  const sheets = settingUp(book, ward, { ...ward.setup, rules: all }, texts);
  if (!sheet) return writeAll(workbook, book, sheets);

  const then = findOwnSheet(ward.book, "rules");
  const valuesAt = (from: typeof then, row: number): string =>
    JSON.stringify(from?.rows[row]?.map((cell) => cell?.value ?? ""));
  if (old && (old.row === undefined || valuesAt(sheet, old.row) !== valuesAt(then, old.row)))
    throw new Refusal((t) => t.sheetChanged);
  const rows =
    old && rules.length === 0 ? [ruleCells(old, texts).map(() => "")] : rules.map((rule) => ruleCells(rule, texts));
  await writeAll(
    workbook,
    book,
    together(sheets, {
      edit: [
        {
          sheet: sheet.name,
          cells: [...retitling(sheet, "rules"), ...rowEdits(sheet, old?.row ?? nextRow(sheet), rows)],
        },
      ],
    }),
  );
}

/** Keeps what was read from last month's file: its rules on our sheets, and its shifts on the Past months sheet. */
export async function keepLastMonth(
  workbook: Workbook,
  previous: Book,
  openWithIt: (book: Book) => Promise<Opening>,
  texts: Texts,
): Promise<void> {
  const book = await workbook.read();
  const { ward } = await openWithIt(book);
  if (!ward?.past.length) throw new Refusal((t) => t.noLastMonth);
  const theirs = readRecord(previous);
  const fills = theirs.steps
    .filter(({ kind }) => kind === "fill")
    .map(({ start, refused = [] }) => ({ start, refused }));
  const refusedElsewhere = [...(theirs.refusedElsewhere ?? []), ...fills].slice(-12);
  const more = refusedElsewhere.length > 0 ? { refusedElsewhere } : {};
  await writeAll(
    workbook,
    book,
    together(settingUp(book, ward, ward.setup, texts, more), remembering(book, ward.past, texts)),
  );
}
