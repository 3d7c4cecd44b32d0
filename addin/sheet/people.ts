import { commonest, maxBy, range, shareOf, unique } from "../../shared/lists.ts";
import { headsNames, headsNumbers, headsPartOfName } from "../ward/lexicon/heading-words.ts";
import { columnName } from "../workbook/address.ts";
import { type Body, type BodyRow, dayCellsOf, headingOf } from "./body.ts";
import { type Person, SECTION } from "./layout.ts";
import { sortRows } from "./row-kinds.ts";
import { hasLetters, isNumeric } from "./text.ts";

/** The column whose texts differ most from row to row. Words beat codes, and codes beat plain numbers. */
function nameColumnOf(body: Body, rows: readonly BodyRow[]): number | undefined {
  const { view } = body;
  const worth = (column: number): number => {
    const heading = headingOf(body, column);
    const worthOfText = new Map<string, number>();
    for (const { row, marks } of rows) {
      const text = view.text(row, column);
      const kind = !hasLetters(text) ? 0.3 : /\d/.test(text) ? 0.7 : text.length === 1 && text < "~" ? 0.8 : 1;
      if (text && text !== heading && text.length <= 50) worthOfText.set(text, kind * (marks.length > 0 ? 1 : 0.5));
    }
    const total = [...worthOfText.values()].reduce((a, b) => a + b, 0);
    return total * (headsNumbers(heading) ? 0.6 : headsNames(heading) ? 2 : 1);
  };
  const before = maxBy(body.before, worth);
  if (before !== undefined && worth(before) > 0) return before;
  return maxBy(
    body.after.filter((column) => rows.some(({ row }) => hasLetters(view.text(row, column)))),
    worth,
  );
}

/** Where each person has two rows and both have text in the name column, the second holds her name again, or a title. */
function firstOfPairs(named: readonly BodyRow[], nameOf: (row: number) => string): readonly BodyRow[] {
  const again = (k: number): boolean =>
    k > 0 && named[k]!.row === named[k - 1]!.row + 1 && nameOf(named[k]!.row) === nameOf(named[k - 1]!.row);
  if (shareOf(named, (_, k) => again(k)) > 0.3) return named.filter((_, k) => !again(k));
  const halves = [0, 1].map((parity) => named.filter(({ row }) => row % 2 === parity));
  const variety = halves.map((half) => unique(half.map(({ row }) => nameOf(row))).length / half.length);
  const kept = variety[0]! > variety[1]! ? 0 : 1;
  return named.length >= 10 && variety[kept]! > 0.9 && variety[1 - kept]! < 0.5 ? halves[kept]! : named;
}

/** A heading that stands alone on its row, in a column other than the names'. */
function sectionAbove({ view, axis, before }: Body, row: number, nameColumn: number): string | undefined {
  const used = view.columnsUsed(row - 1);
  return row - 1 > axis.bottom &&
    used.length === 1 &&
    used[0] !== nameColumn &&
    before.includes(used[0]!) &&
    !isNumeric(view.text(row - 1, used[0]!))
    ? view.text(row - 1, used[0]!)
    : undefined;
}

/** The people of a body, and the first and last rows that they take up. With `all`, every named row is somebody. */
export function findPeople(
  body: Body,
  all: boolean = false,
): { people: Person[]; top: number; bottom: number } | undefined {
  const { view, axis } = body;
  const beside = body.rows.filter(({ row }) => body.before.some((column) => view.text(row, column)));
  const marksAreNumbers = shareOf(beside, ({ numeric, counts }) => numeric && !counts) > 0.5;
  const isTotals = ({ counts, numeric }: BodyRow): boolean => counts || (numeric && !marksAreNumbers);
  const candidates = body.rows.filter((line) => !isTotals(line));
  const nameColumn = nameColumnOf(body, candidates);
  if (nameColumn === undefined) return undefined;
  const heading = headingOf(body, nameColumn);
  const parts = body.before.filter(
    (column) => Math.abs(column - nameColumn) <= 1 && headsPartOfName(headingOf(body, column)),
  );
  const nameColumns = parts.length === 2 && parts.includes(nameColumn) ? parts : [nameColumn];
  const nameOf = (row: number): string =>
    nameColumns
      .map((column) => view.text(row, column))
      .filter(Boolean)
      .join(" ");
  const isNamed = ({ row }: BodyRow): boolean =>
    /[\p{L}\d]/u.test(nameOf(row)) && view.text(row, nameColumn) !== heading && !/^(0|#.*[!?A])$/.test(nameOf(row));
  const named = firstOfPairs(candidates.filter(isNamed), nameOf);
  const found = all ? named.map((line) => ({ line, section: "" })) : sortRows(body, named, nameColumn, isTotals);
  if (found.length === 0) return undefined;

  // With several rows to a person, the first has her shifts, unless another is far fuller.
  const rows = found.map(({ line }) => line.row);
  const stride = Math.min(3, commonest(rows.slice(1).map((row, k) => row - rows[k]!)) ?? 1);
  const marksAt = (offset: number): string[][] =>
    rows.map(
      (row) =>
        body.rows[row + offset - axis.bottom - 1]?.marks.filter((mark) => marksAreNumbers || !isNumeric(mark)) ?? [],
    );
  const offset = maxBy(range(stride), (k) => (marksAt(k).flat().length + 1) * (k === 0 ? 2.5 : 1))!;

  const factColumns = body.before.filter((column) => !nameColumns.includes(column));
  const headings = factColumns.map((column) => headingOf(body, column) || columnName(column));
  let lastSection = "";
  const people = found.map(({ line: { row }, section }): Person => {
    lastSection = sectionAbove(body, row, nameColumn) ?? lastSection;
    const facts = [
      ...factColumns.map((column, k) => [headings[k]!, view.shown(row, column)]),
      [SECTION, section || lastSection],
    ];
    return {
      name: nameOf(row),
      place: view.place(row, nameColumn),
      facts: Object.fromEntries(facts.filter(([, text]) => text)),
      cells: dayCellsOf(view, axis, row + offset),
    };
  });
  return { people, top: rows[0]!, bottom: rows.at(-1)! + stride - 1 };
}
