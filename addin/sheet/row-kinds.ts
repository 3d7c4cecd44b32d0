import { commonest, countOf, median, shareOf, tally, unique } from "../../shared/lists.ts";
import { rolesOfMark } from "../ward/lexicon/dictionary.ts";
import { namesGroup, namesNotes, namesTotals } from "../ward/lexicon/heading-words.ts";
import { keyOf } from "../ward/spelling.ts";
import type { Body, BodyRow } from "./body.ts";
import { isNumeric } from "./text.ts";

/** The marks that several rows share, or that the dictionary knows: a roster's vocabulary. */
export function vocabularyOf(rows: readonly (readonly string[])[]): Set<string> {
  const rowsWith = tally(rows.flatMap((marks) => unique(marks.map(keyOf))));
  return new Set(
    [...rowsWith]
      .filter(([key, count]) => count > 1 || (key.length <= 6 && rolesOfMark(key).length > 0))
      .map(([key]) => key),
  );
}

/** A row of an empty month may hold this many words of its own, and still be a person's. */
const FEW_REQUESTS = 6;

/** How a text is built: `Ada Brook` and `Bo Lind` are built alike, and `Night staff` is not. */
const buildOf = (text: string): string =>
  text
    .replace(/\p{Lu}[\p{L}'-]*/gu, "\0")
    .replace(/\p{Ll}+/gu, "\x01")
    .replace(/\p{Lo}+/gu, "\x02")
    .replace(/\s+/g, " ");

interface Found {
  line: BodyRow;
  section: string;
}

/** Tells people from the headings, totals, notes and legends that share their column. */
export function sortRows(
  body: Body,
  named: readonly BodyRow[],
  nameColumn: number,
  isTotals: (line: BodyRow) => boolean,
): Found[] {
  const { view, axis } = body;
  const vocabulary = vocabularyOf(named.map(({ marks }) => marks));
  const nameOf = ({ row }: BodyRow): string => view.text(row, nameColumn);
  const hasShifts = ({ marks }: BodyRow): boolean =>
    marks.length > 0 && shareOf(marks, (mark) => vocabulary.has(keyOf(mark))) >= 0.5;
  const working = named.filter(hasShifts);
  const typical = working.length >= 3 ? working : named;
  const isFilledIn = (row: number, column: number): boolean =>
    Boolean(view.text(row, column) || view.cell(row, column)?.formula);
  const usualColumns = [...body.before, ...body.after].filter(
    (column) => column !== nameColumn && shareOf(typical, ({ row }) => isFilledIn(row, column)) >= 0.6,
  );
  const lookOf = ({ row }: BodyRow): string =>
    `${view.cell(row, nameColumn)?.bold} ${view.cell(row, nameColumn)?.fill}`;
  const looks = tally(typical.map(lookOf));
  const usualLook = commonest(typical.map(lookOf));
  const isWorked = median(named.map(({ marks }) => marks.length)) > 0.3 * axis.columns.length;
  const stride = commonest(typical.slice(1).map(({ row }, k) => row - typical[k]!.row)) ?? 1;
  const totalsRows = body.rows.filter(isTotals).map(({ row }) => row);

  const usualBuild = commonest(typical.map((line) => buildOf(nameOf(line)))) ?? "";
  const namesShift = (line: BodyRow | undefined): boolean => {
    const name = line ? nameOf(line) : "";
    return (vocabulary.has(keyOf(name)) && !isNumeric(name)) || (name.length > 1 && rolesOfMark(name).length > 0);
  };

  /** `Eve` and `Al` are words for shifts too. They are names in the midst of names like them, unless such words head the list. */
  const isGivenName = (line: BodyRow, k: number): boolean => {
    const next = named.findIndex((other, at) => at > k && !namesShift(other));
    const isPlain = (other: BodyRow | undefined): boolean =>
      other !== undefined && buildOf(nameOf(other)) === usualBuild && lookOf(other) === usualLook;
    return (
      !vocabulary.has(keyOf(nameOf(line))) &&
      !namesShift(named[0]) &&
      [line, named[next]].every(isPlain) &&
      named[next]?.row === line.row + (next - k) * stride &&
      !totalsRows.some((row) => row >= line.row && row <= (named[next]?.row ?? row))
    );
  };

  const found: Found[] = [];
  let section = "";
  let lastKept = axis.bottom;
  named.forEach((line, k) => {
    const { row, marks } = line;
    const name = nameOf(line);
    const hasFacts = usualColumns.some((column) => isFilledIn(row, column));
    const afterTotals = found.length > 0 && totalsRows.some((at) => at > lastKept && at < row);
    const afterGap = found.length > 0 && row - lastKept > stride;
    const spansDays = (view.mergeAt(row, nameColumn)?.right ?? -1) >= axis.columns[0]! && nameColumn < axis.columns[0]!;
    const isRemark = namesNotes(name) || namesTotals(name) || name.length > 40 || /[=:：]./.test(name);
    const isMark = namesShift(line) && !(found.length > 0 && !afterGap && isGivenName(line, k));
    const isBuiltAsName = buildOf(name) === usualBuild && usualColumns.length === 0;
    // A legend laid along the days shows each mark once.
    const worksShifts =
      hasShifts(line) && (!(afterTotals || afterGap || isRemark) || unique(marks).length < 0.7 * marks.length);
    const leadsPeople =
      named[k + 1] !== undefined && named[k + 1]!.row - row <= stride + 1 && (hasShifts(named[k + 1]!) || !isWorked);
    const standsOut =
      lookOf(line) !== usualLook &&
      (working.length < 3 || !looks.has(lookOf(line))) &&
      countOf(named, (other) => lookOf(other) === lookOf(line)) < named.length / 3;
    const opensGroup =
      (found.length === 0 || afterGap) &&
      (isWorked || usualColumns.length > 0) &&
      !(isBuiltAsName && usualBuild.length > 1);

    let verdict: "person" | "heading" | "other";
    if (spansDays) verdict = leadsPeople && !isRemark ? "heading" : "other";
    else if (worksShifts) verdict = isRemark && !hasFacts && usualColumns.length > 0 ? "other" : "person";
    else if (isRemark || (isMark && (afterTotals || afterGap || !hasFacts || namesShift(named[k + 1]))))
      verdict = "other";
    else if (hasFacts)
      verdict =
        (afterTotals || row - lastKept > stride + 2) && isWorked && found.length > 0 && !leadsPeople
          ? "other"
          : "person";
    else if (marks.length === 0 && leadsPeople && (namesGroup(name) || standsOut || opensGroup)) verdict = "heading";
    else
      verdict =
        afterTotals ||
        (afterGap && (isWorked || !leadsPeople || usualColumns.length > 0)) ||
        (found.length === 0 && marks.length > (isBuiltAsName && !isWorked ? FEW_REQUESTS : 0))
          ? "other"
          : "person";

    if (verdict === "heading") section = name;
    if (verdict === "person") found.push({ line, section });
    if (verdict !== "other") lastKept = row;
  });
  return found;
}
