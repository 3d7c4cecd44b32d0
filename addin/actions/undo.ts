import { groupBy } from "../../shared/lists.ts";
import { valueIn } from "../problem/cells.ts";
import type { Learned } from "../records/learned.ts";
import { findOwnSheet, fingerprintOf } from "../records/own-sheets.ts";
import { readRecord, type Step, storing, uncorrected } from "../records/record.ts";
import { findAgain, rostersIn } from "../records/rosters.ts";
import { cellFinder } from "../steps/commit.ts";
import { Refusal } from "../texts/refusal.ts";
import type { BookChange } from "../workbook/port.ts";
import { cellAt, type Workbook } from "../workbook/port.ts";
import { together, writeAll } from "../workbook/write-all.ts";

export interface Undone {
  step: Step;
  /** Cells that she has changed since, and that stay as she has them. */
  kept: number;
  /** The roster that the step was made on is no longer there, so the step was only forgotten. */
  gone: boolean;
}

/** Takes back the last fill or cover: its values, its colours, and the sheets that it added unless she has edited them. */
export async function undo(workbook: Workbook): Promise<Undone> {
  const first = await workbook.read();
  const record = readRecord(first);
  const step = record.steps.at(-1);
  if (!step) throw new Refusal((t) => t.nothingToUndo);
  const layout = findAgain(rostersIn(first, record.answers), step, first);
  const book = layout && layout.sheet !== first.active ? await workbook.read(layout.sheet) : first;
  const forgetting = (learned: Learned | undefined): BookChange =>
    storing(book, { ...record, answers: uncorrected(record.answers, step), learned, steps: record.steps.slice(0, -1) });
  if (!layout) {
    await writeAll(workbook, book, forgetting(record.learned));
    return { step, kept: 0, gone: true };
  }

  const find = cellFinder(layout);
  const marks = layout.form === "grid" ? step.marks : [];
  const restored = marks.flatMap(([who, date, before, after]) => {
    const found = find(who, date);
    const cell = found?.person.cells[found.day];
    return found && cell && valueIn(cell) === after && !cell.cell?.formula ? [{ ...found, value: before }] : [];
  });
  const sheets = new Map(book.sheets.map((sheet) => [sheet.name, sheet]));
  const raw = step.cells.map(([name, row, column, value, after]) => ({
    sheet: sheets.get(name === step.sheet ? layout.sheet : name),
    row,
    column,
    value,
    after,
  }));
  const unchanged = raw.filter(
    (cell) =>
      cell.sheet && (cellAt(cell.sheet, cell)?.value ?? "") === cell.after && !cellAt(cell.sheet, cell)?.formula,
  );
  // Our sheets refer to each other, so they go together or not at all.
  const untouched = step.added.every(
    ([name, print]) => !sheets.has(name) || fingerprintOf(sheets.get(name)!) === print,
  );
  const reverting = {
    edit: [
      ...[...groupBy(unchanged, ({ sheet }) => sheet!.name)].map(([sheet, cells]) => ({ sheet, cells })),
      {
        sheet: layout.sheet,
        cells: layout.edits(restored),
        ...(step.kind !== "fill" && { unhighlight: (tag: string) => tag === step.id }),
      },
    ],
    remove: untouched ? step.added.map(([name]) => name).filter((name) => sheets.has(name)) : [],
  };
  const keepsRules = !reverting.remove.some((name) => name === findOwnSheet(book, "rules")?.name);
  const learned = step.unlearned === undefined ? record.learned : (step.unlearned ?? undefined);
  await writeAll(workbook, book, together(reverting, forgetting(keepsRules ? learned : undefined)));
  return { step, kept: marks.length - restored.length + raw.length - unchanged.length, gone: false };
}

/** Removes the red and green of every earlier cover from a sheet, and leaves the shifts. */
export async function clearColours(workbook: Workbook, sheet: string): Promise<void> {
  await writeAll(workbook, await workbook.read(sheet), { edit: [{ sheet, unhighlight: () => true }] });
}
