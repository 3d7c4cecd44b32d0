import { groupBy, range } from "../../shared/lists.ts";
import { memoOn } from "../../shared/memo.ts";
import { datesFrom } from "../../shared/ward/calendar.ts";
import type { Texts } from "../texts/index.ts";
import type { Month } from "../ward/month.ts";
import { overlaps } from "../ward/month.ts";
import type { Book, BookChange, Sheet } from "../workbook/port.ts";
import { findOwnSheet, freeName, rewriting, titleOf } from "./own-sheets.ts";
import { RowReader } from "./row-reader.ts";

/** A year's months teach, and the month in hand is one more. */
const MONTHS_KEPT = 13;
const FIRST_MARK = 3;

const monthsOn = memoOn((sheet: Sheet): Month[] =>
  [...groupBy(RowReader.rowsOf(sheet), (row) => row.date(0)!)].map(([start, rows]) => {
    const days = Math.max(1, Math.min(400, Math.floor(rows[0]!.number(1) ?? 1)));
    const people = rows.map((row) => ({
      id: row.text(2),
      facts: {},
      marks: range(days).map((day) => row.text(FIRST_MARK + day)),
    }));
    return { source: sheet.name, dates: datesFrom(start, days), people };
  }),
);

/** The months on the Past months sheet: a row for each person, with the first day, the number of days, and her marks. */
export function readHistory(book: Book): readonly Month[] {
  const sheet = findOwnSheet(book, "history");
  return sheet ? monthsOn(sheet) : [];
}

/** The change that adds these months to the Past months sheet, in place of any that they overlap. */
export function remembering(book: Book, months: readonly Month[], texts: Texts): BookChange {
  const sheet = findOwnSheet(book, "history");
  if (book.valuesOnly || sheet?.protected) return {};
  const kept = [...readHistory(book).filter((old) => !months.some((month) => overlaps(old, month))), ...months]
    .sort((a, b) => a.dates[0]!.localeCompare(b.dates[0]!))
    .slice(-MONTHS_KEPT);
  const { name, hint, headings } = texts.sheets.history;
  const longest = Math.max(...kept.map(({ dates }) => dates.length));
  const rows = [
    [titleOf("history"), hint],
    [...headings, ...range(longest).map((day) => day + 1)],
    ...kept.flatMap(({ dates, people }) => people.map(({ id, marks }) => [dates[0]!, dates.length, id, ...marks])),
  ];
  return sheet
    ? { edit: [rewriting(sheet, rows)] }
    : { add: [{ name: freeName(book, name), rows, widths: [26, 6, 20, ...range(longest).map(() => 4)] }] };
}
