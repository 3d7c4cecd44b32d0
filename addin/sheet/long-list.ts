import { maxBy, range, shareOf, unique } from "../../shared/lists.ts";
import { dateOf, datesFrom, daysBetween, partsOf } from "../../shared/ward/calendar.ts";
import { rolesOfMark } from "../ward/lexicon/dictionary.ts";
import { headsNames } from "../ward/lexicon/heading-words.ts";
import { keyOf } from "../ward/spelling.ts";
import { areaAround } from "../workbook/address.ts";
import type { CellEdit, Value } from "../workbook/port.ts";
import { dayLabelOf, type Order } from "./day-label.ts";
import { type Block, gridEdits, type MarkChange, type Person } from "./layout.ts";
import { hasLetters, textOf } from "./text.ts";
import type { View } from "./view.ts";

const LONGEST_PERIOD = 400;

interface Entry {
  row: number;
  date: string;
}

function datesIn(view: View, column: number, order: Order): Entry[] {
  return range(view.height).flatMap((row) => {
    const { year, month, day, bare } = dayLabelOf(view.cell(row, column), order) ?? {};
    const date = year && month && day && !bare ? dateOf(year, month, day) : undefined;
    return date ? [{ row, date }] : [];
  });
}

function spanOf(entries: readonly Entry[]): { start: string; days: number } {
  const dates = entries.map(({ date }) => date).sort();
  return { start: dates[0] ?? "", days: dates.length ? daysBetween(dates[0]!, dates.at(-1)!) + 1 : 0 };
}

/** Reads a list with a row for each date, name and shift, in any order; undefined if this is not one. */
export function longList(view: View): Block | undefined {
  const columns = range(Math.min(view.width, 30));
  // Of the two ways to read 3/4, the right one reads more of the dates, and keeps them closer together.
  const readings = columns.flatMap((column) =>
    (["day first", "month first"] as const).map((order) => ({ column, entries: datesIn(view, column, order) })),
  );
  const dated = maxBy(readings, ({ entries }) => entries.length - spanOf(entries).days / 1e5);
  if (!dated) return undefined;
  const { entries } = dated;
  const { start, days } = spanOf(entries);
  const dateCount = unique(entries.map(({ date }) => date)).length;
  if (dateCount < 5 || entries.length < 2 * dateCount || days > LONGEST_PERIOD) return undefined;

  const headingOf = (column: number): string => view.text(entries[0]!.row - 1, column);
  const textsIn = (column: number): string[] => entries.map(({ row }) => view.text(row, column));
  const others = columns.filter((column) => column !== dated.column);
  const knownShare = (column: number): number => shareOf(textsIn(column), (text) => rolesOfMark(text).length > 0);
  const namesPeople = (column: number): boolean => {
    const texts = textsIn(column);
    const pairs = unique(texts.map((text, k) => entries[k]!.date + text)).length;
    return (
      shareOf(texts, Boolean) > 0.8 &&
      pairs > 0.9 * texts.length &&
      unique(texts).length <= texts.length / 2.5 &&
      knownShare(column) < 0.6
    );
  };
  const nameColumn = maxBy(
    others.filter(namesPeople),
    (column) =>
      (headsNames(headingOf(column)) ? 2 : 0) +
      shareOf(textsIn(column), (text) => hasLetters(text) && !/\d/.test(text)),
  );
  if (nameColumn === undefined) return undefined;
  const names = textsIn(nameColumn);
  // A shift varies within a person and within a day; a grade or a weekday does only one of the two.
  const variety = (column: number, within: readonly string[]): number =>
    unique(textsIn(column).map((text, k) => `${within[k]}\n${text}`)).length / unique(within).length;
  const mayBeShifts = (column: number): boolean =>
    column !== nameColumn &&
    unique(textsIn(column)).length <= 64 &&
    variety(column, names) > 1.2 &&
    variety(
      column,
      entries.map(({ date }) => date),
    ) > 1.2;
  const shiftColumn = maxBy(
    others.filter(mayBeShifts),
    (column) => knownShare(column) + shareOf(textsIn(column), hasLetters),
  );
  if (shiftColumn === undefined || (knownShare(shiftColumn) < 0.3 && shareOf(textsIn(shiftColumn), hasLetters) < 0.5))
    return undefined;

  const factColumns = others.filter(
    (column) => column !== nameColumn && headingOf(column) && variety(column, names) === 1,
  );
  const people = new Map<string, Person>();
  const dateValues = new Map<number, Value>();
  entries.forEach(({ row, date }, k) => {
    const name = names[k]!;
    if (!name) return;
    if (!people.has(keyOf(name))) {
      const facts = factColumns.map((column) => [headingOf(column), view.text(row, column)]).filter(([, text]) => text);
      people.set(keyOf(name), {
        name,
        place: { row, column: nameColumn },
        facts: Object.fromEntries(facts),
        cells: range(days).map(() => ({ text: "" })),
      });
    }
    const [day, cell] = [daysBetween(start, date), view.cell(row, shiftColumn)];
    const { cells } = people.get(keyOf(name))!;
    cells[day] = {
      text: unique([cells[day]!.text, textOf(cell)])
        .filter(Boolean)
        .join("+"),
      place: { row, column: shiftColumn },
      ...(cell && { cell }),
    };
    const written = view.cell(row, dated.column)!.value;
    if (typeof written === "string") dateValues.set(day, written);
  });

  const dates = datesFrom(start, days);
  const newRows = (changes: readonly MarkChange[]): CellEdit[] =>
    changes
      .filter(({ person, day, value }) => !person.cells[day]!.place && value !== "")
      .flatMap(({ person, day, value }, k) => [
        { row: view.height + k, column: dated.column, value: dateValues.get(day) ?? dates[day]! },
        { row: view.height + k, column: nameColumn, value: person.name },
        { row: view.height + k, column: shiftColumn, value },
      ]);
  return {
    form: "list",
    grid: areaAround(
      entries.flatMap(({ row }) => [dated.column, nameColumn, shiftColumn].map((column) => ({ row, column }))),
    ),
    labels: dates.map(partsOf),
    people: [...people.values()],
    title: "",
    confidence: 12,
    edits: (changes) => [...gridEdits(changes), ...newRows(changes)],
  };
}
