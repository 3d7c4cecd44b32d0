import type { Change } from "../../shared/api/cover.ts";
import type { Roster } from "../../shared/ward/problem.ts";
import { cellKey, valueIn } from "../problem/cells.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { remembering } from "../records/history.ts";
import type { Learned } from "../records/learned.ts";
import { findOwnSheet, fingerprint } from "../records/own-sheets.ts";
import { storedIn } from "../records/read-sheets.ts";
import { readRecord, type Step, storing } from "../records/record.ts";
import { findAgain, rostersIn } from "../records/rosters.ts";
import { saving } from "../records/write-sheets.ts";
import type { Setup } from "../rules/setup.ts";
import type { Layout, MarkChange } from "../sheet/layout.ts";
import { monthOf } from "../sheet/month.ts";
import { idsOf } from "../sheet/read.ts";
import type { Texts } from "../texts/index.ts";
import { Refusal } from "../texts/refusal.ts";
import { writtenAs } from "../ward/marks.ts";
import { type Book, type BookChange, cellAt, type Highlight, type Value, type Workbook } from "../workbook/port.ts";
import { sheetNamed } from "../workbook/sheet-named.ts";
import { together, writeAll } from "../workbook/write-all.ts";

/** A cell to write, by its place in the WardMonth. */
export interface Assignment {
  person: number;
  day: number;
  shift: string;
  highlight?: Highlight["kind"];
}

export const assignmentsOf = ({ people, dates }: WardMonth, changes: readonly Omit<Change, "from">[]): Assignment[] =>
  changes.map(({ nurse, date, to }) => ({
    person: people.findIndex(({ name }) => name === nurse),
    day: dates.indexOf(date),
    shift: to,
  }));

/** The cells in which a roster differs from the sheet. */
export const changesTo = ({ people, dates, cells }: WardMonth, roster: Roster): Omit<Change, "from">[] =>
  people.flatMap(({ name: nurse }, person) =>
    (roster[nurse] ?? []).flatMap((to, day) =>
      to === cells[person]![day]!.shift ? [] : [{ nurse, date: dates[day]!, to }],
    ),
  );

export type Draft = Pick<Step, "kind" | "absent" | "away" | "refused" | "hire" | "ticket"> & {
  assignments: Assignment[];
  /** For a step that learns again: the setup to store, and what of it was learned. */
  relearned?: { setup: Setup; learned: Learned };
  corrected?: Step["corrected"];
  /** A change to our own sheets that belongs to the same step. */
  also?(book: Book): BookChange;
};

export interface Committed {
  /** The step's id in the record. */
  step: string;
  /** Cells that she changed while the solver ran, and that were left as she has them. */
  skipped: number;
  /** The sheet is protected, so the cells could not be coloured. */
  uncoloured: boolean;
}

/** Finds a person's cell for a date, wherever her row is now. */
export function cellFinder(layout: Layout): (who: string, date: string) => Omit<MarkChange, "value"> | undefined {
  const ids = idsOf(layout.people);
  const cells = new Map(
    layout.people.flatMap((person, k) =>
      layout.dates.map((date, day) => [cellKey(ids[k]!, date), { person, day }] as const),
    ),
  );
  return (who, date) => cells.get(cellKey(who, date));
}

/** A ward that numbers its shifts counts them as numbers. */
const valueFor = (shift: string): Value => (/^(0|[1-9]\d{0,5})$/.test(shift) ? Number(shift) : writtenAs(shift));

const rawCells = (book: Book, { edit = [] }: BookChange): Step["cells"] =>
  edit.flatMap(({ sheet, cells = [] }) =>
    cells.map((cell): Step["cells"][number] => [
      sheet,
      cell.row,
      cell.column,
      cellAt(sheetNamed(book, sheet), cell)?.value ?? "",
      cell.value,
    ]),
  );

/**
 * Writes a result, with all that Undo needs. The sheet is read again first, since she may have edited it meanwhile: a fill
 * leaves such cells alone, and anything else, which is all or nothing, is refused.
 */
export async function commit(
  workbook: Workbook,
  ward: WardMonth,
  { assignments, also, relearned, ...draft }: Draft,
  texts: Texts,
): Promise<Committed> {
  const book = await workbook.read(ward.layout.sheet);
  const { answers } = ward.record;
  const start = ward.dates[0]!;
  const layout = findAgain(rostersIn(book, answers), { sheet: ward.layout.sheet, start }, book);
  if (!layout) throw new Refusal((t) => t.sheetChanged);
  const find = cellFinder(layout);
  const ids = idsOf(ward.layout.people);
  const isAsItWas = (person: number, day: number): boolean => {
    const [now, then] = [find(ids[person]!, ward.dates[day]!), ward.cells[person]![day]!.source];
    const cell = now?.person.cells[now.day];
    return cell !== undefined && valueIn(cell) === valueIn(then) && cell.cell?.formula === then.cell?.formula;
  };
  if (draft.kind !== "fill" && !ward.cells.every((row, person) => row.every((_, day) => isAsItWas(person, day))))
    throw new Refusal((t) => t.sheetChanged);

  const writable = assignments.filter(({ person, day }) => isAsItWas(person, day));
  const located = writable.map((one) => ({
    ...find(ids[one.person]!, ward.dates[one.day]!)!,
    who: ids[one.person]!,
    date: ward.dates[one.day]!,
    value: valueFor(one.shift),
    highlight: one.highlight,
  }));
  const changes = located.filter(({ person, day, value }) => valueIn(person.cells[day]!) !== value);
  const cells = layout.edits(changes);
  const sheet = sheetNamed(book, layout.sheet);
  if (cells.some((place) => cellAt(sheet, place)?.formula)) throw new Refusal((t) => t.formulaInTheWay);

  const id = crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);
  const absent = located.flatMap(({ person, day, highlight }) =>
    highlight === "absent" ? (person.cells[day]!.place ?? []) : [],
  );
  const changed = cells.filter(
    ({ row, column }) => !absent.some((place) => place.row === row && place.column === column),
  );
  const highlight: Highlight[] =
    draft.kind !== "fill"
      ? [
          { tag: id, kind: "changed", places: changed },
          { tag: id, kind: "absent", places: absent },
        ]
      : [];
  const roster: BookChange = { edit: [{ sheet: layout.sheet, cells, highlight }] };

  const after = monthOf(layout);
  for (const { person, day, value } of changes)
    after.people[layout.people.indexOf(person)]!.marks[day - layout.tailDays] = String(value);
  const keepsHistory = findOwnSheet(book, "history") !== undefined || (ward.alone && draft.kind === "fill");
  const ours = together(
    saving(book, relearned?.setup ?? ward.setup, storedIn(book), texts),
    keepsHistory ? remembering(book, [...(ward.alone ? ward.past : []), after], texts) : {},
    also?.(book) ?? {},
  );
  const record = readRecord(book);
  const step: Step = {
    ...draft,
    ...(relearned && { unlearned: record.learned ?? null }),
    id,
    sheet: layout.sheet,
    start,
    marks: changes.map(({ who, date, person, day, value }) => [who, date, valueIn(person.cells[day]!), value]),
    cells: rawCells(book, layout.form === "grid" ? ours : together(ours, roster)),
    added: ours.add!.map(({ name, rows }) => [name, fingerprint(rows)]),
  };
  const learned = relearned?.learned ?? ward.learned;
  await writeAll(
    workbook,
    book,
    together(ours, storing(book, { ...record, answers, learned, steps: [...record.steps, step] }), roster),
  );
  return {
    step: id,
    skipped: assignments.length - writable.length,
    uncoloured: sheet.protected && highlight.length > 0,
  };
}
