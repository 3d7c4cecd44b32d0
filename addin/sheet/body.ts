import { range } from "../../shared/lists.ts";
import { isNameHeading } from "../ward/lexicon/heading-words.ts";
import { trimmed } from "../ward/spelling.ts";
import type { DayAxis } from "./day-axis.ts";
import type { DayCell } from "./layout.ts";
import { isNumeric, textOf } from "./text.ts";
import type { View } from "./view.ts";

export interface BodyRow {
  row: number;
  /** Trimmed, and without the blanks. */
  marks: string[];
  /** Its days hold counting formulas, or mostly numbers. */
  counts: boolean;
  numeric: boolean;
}

/** The rows under one run of days. */
export interface Body {
  view: View;
  axis: DayAxis;
  rows: BodyRow[];
  /** The columns before and after the days. */
  before: number[];
  after: number[];
}

const SIDE_COLUMNS = 12;

export function bodyOf(view: View, axis: DayAxis, bottom: number, leftmost: number): Body {
  const rows = range(Math.max(0, bottom - axis.bottom)).map((k) => {
    const row = axis.bottom + 1 + k;
    const cells = view.columnsUsed(row).length > 0 ? axis.columns.map((column) => view.cell(row, column)) : [];
    const marks =
      cells.length > 0
        ? dayCellsOf(view, axis, row)
            .map(({ text }) => trimmed(text))
            .filter(Boolean)
        : [];
    const counting = cells.filter(
      (cell) => cell?.formula && /COUNT|SUM/i.test(cell.formula) && (cell.value === "" || isNumeric(textOf(cell))),
    );
    const numbers = marks.filter(isNumeric).length;
    return {
      row,
      marks,
      counts: counting.length > axis.columns.length / 2,
      numeric: numbers >= 0.8 * marks.length && numbers >= 0.4 * axis.columns.length,
    };
  });
  const [first, last] = [axis.columns[0]!, axis.columns.at(-1)! + axis.stride - 1];
  return {
    view,
    axis,
    rows,
    before: range(first).slice(Math.max(leftmost, first - SIDE_COLUMNS)),
    after: range(Math.max(0, Math.min(SIDE_COLUMNS, view.width - last - 1))).map((k) => last + 1 + k),
  };
}

/** A day that is two columns wide may hold two half days. */
export function dayCellsOf(view: View, { columns, stride }: DayAxis, row: number): DayCell[] {
  return columns.map((column) => {
    const cell = view.cell(row, column);
    const merge = view.mergeAt(row, column);
    const second = stride > 1 ? textOf(view.cell(row, column + 1)) : "";
    const first = textOf(cell);
    const text =
      trimmed(second) && !isNumeric(second) && second !== first ? [first, second].filter(trimmed).join("/") : first;
    const covered = merge && (merge.left !== column || merge.top !== row);
    return {
      text,
      place: view.place(row, column),
      ...(cell && { cell }),
      ...(covered && { under: view.shown(row, column) }),
    };
  });
}

/** A side column's heading: the nearest text at or above the days, or on the row below them. */
export function headingOf({ view, axis }: Body, column: number): string {
  const below = view.text(axis.bottom + 1, column);
  if (isNameHeading(below)) return below;
  return (
    range(axis.bottom - axis.top + 2)
      .map((k) => view.text(axis.bottom - k, column))
      .find(Boolean) ?? ""
  );
}
