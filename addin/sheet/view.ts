import { trimmed } from "../ward/spelling.ts";
import type { Area, Place } from "../workbook/address.ts";
import type { Cell, Sheet } from "../workbook/port.ts";
import { textOf } from "./text.ts";

/** A sheet as it is, or turned on its side, so that one reader serves days across and days down. */
export class View {
  readonly height: number;
  readonly width: number;
  /** By row: the columns that hold something, in order. */
  private readonly used: number[][] = [];
  private readonly mergesByRow = new Map<number, Area[]>();

  constructor(
    readonly sheet: Sheet,
    readonly turned: boolean,
  ) {
    let width = 0;
    sheet.rows.forEach((cells, row) => {
      cells?.forEach((cell, column) => {
        if (!cell || (cell.value === "" && !cell.formula)) return;
        const at = this.place(row, column);
        this.used[at.row] ??= [];
        this.used[at.row]!.push(at.column);
        width = Math.max(width, at.column + 1);
      });
    });
    this.height = this.used.length;
    this.width = width;
    for (const merge of sheet.merges.map((area) => this.area(area)))
      for (let row = merge.top; row <= Math.min(merge.bottom, this.height + 2); row++) {
        if (!this.mergesByRow.has(row)) this.mergesByRow.set(row, []);
        this.mergesByRow.get(row)!.push(merge);
      }
  }

  /** From the view to the sheet, or back. */
  place(row: number, column: number): Place {
    return this.turned ? { row: column, column: row } : { row, column };
  }

  area({ top, left, bottom, right }: Area): Area {
    return this.turned ? { top: left, left: top, bottom: right, right: bottom } : { top, left, bottom, right };
  }

  cell(row: number, column: number): Cell | undefined {
    return this.turned ? this.sheet.rows[column]?.[row] : this.sheet.rows[row]?.[column];
  }

  /** Trimmed. */
  text(row: number, column: number): string {
    const cell = this.cell(row, column);
    return cell ? trimmed(textOf(cell)) : "";
  }

  columnsUsed(row: number): readonly number[] {
    return this.used[row] ?? [];
  }

  mergeAt(row: number, column: number): Area | undefined {
    return this.mergesByRow.get(row)?.find(({ left, right }) => column >= left && column <= right);
  }

  /** What a reader sees here: a merged cell shows its first cell's text throughout. */
  shown(row: number, column: number): string {
    const merge = this.mergeAt(row, column);
    return this.text(merge?.top ?? row, merge?.left ?? column);
  }
}
