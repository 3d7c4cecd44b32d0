import type { Setup } from "../rules/setup.ts";
import type { Texts } from "../texts/index.ts";
import { Refusal } from "../texts/refusal.ts";
import type { Book, BookChange, CellEdit, Sheet, Value } from "../workbook/port.ts";
import { ruleKey } from "./learned.ts";
import { findOwnSheet, fingerprintOf, nextRow, rowEdits } from "./own-sheets.ts";
import { RowReader } from "./row-reader.ts";
import { holidayCells, ruleCells, shiftCells, staffCells } from "./write-sheets.ts";

/** Rewrites those cells of a table that differ. `before` is in the order of the sheet's rows, and so is `after`. */
function inPlace(sheet: Sheet, before: readonly Value[][], after: readonly Value[][]): CellEdit[] {
  return RowReader.rowsOf(sheet).flatMap(({ row }, at) =>
    (after[at] ?? []).flatMap((value, column) => (value === before[at]?.[column] ? [] : [{ row, column, value }])),
  );
}

/** New rules take the rows of those that are dropped, so that hers stay where she put them. */
function ruleEdits(sheet: Sheet, old: Setup, { rules, holidays }: Setup, texts: Texts): CellEdit[] {
  const [standing, wanted] = [old.rules, rules].map((some) => new Set(some.map(ruleKey)));
  const dropped = old.rules.filter((rule) => !wanted?.has(ruleKey(rule)));
  const added = rules.filter((rule) => !standing?.has(ruleKey(rule))).map((rule) => ruleCells(rule, texts));
  const [more, fewer] = (["added", "removed"] as const).map((list) =>
    holidays[list].filter((date) => !old.holidays[list].includes(date)),
  );
  if (more?.length || fewer?.length) added.push(holidayCells({ added: more ?? [], removed: fewer ?? [] }, texts));
  return [
    ...dropped.flatMap((rule, at) =>
      rowEdits(sheet, rule.row ?? nextRow(sheet), [added[at] ?? ruleCells(rule, texts).map(() => "")]),
    ),
    ...rowEdits(sheet, nextRow(sheet), added.slice(dropped.length)),
  ];
}

/** The change that takes our sheets from the setup that `then` was read with to another, leaving all other cells alone. */
export function revising(book: Book, then: { book: Book; setup: Setup }, setup: Setup, texts: Texts): BookChange {
  const editsFor = {
    staff: (sheet: Sheet): CellEdit[] => inPlace(sheet, then.setup.staff.map(staffCells), setup.staff.map(staffCells)),
    shifts: (sheet: Sheet): CellEdit[] => {
      const [before = [], after = []] = [then.setup, setup].map(({ shifts }) =>
        shifts.map((shift) => shiftCells(shift, texts)),
      );
      return inPlace(sheet, before, after);
    },
    rules: (sheet: Sheet): CellEdit[] => ruleEdits(sheet, then.setup, setup, texts),
  };
  const edit = (["staff", "shifts", "rules"] as const).flatMap((kind) => {
    const [sheet, read] = [findOwnSheet(book, kind), findOwnSheet(then.book, kind)];
    if (!sheet) return [];
    if (!read || fingerprintOf(read) !== fingerprintOf(sheet)) throw new Refusal((t) => t.sheetChanged);
    return [{ sheet: sheet.name, cells: editsFor[kind](sheet) }];
  });
  return { edit };
}
