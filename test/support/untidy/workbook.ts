import { fileOf, monthTable } from "../books.ts";
import { languageOf } from "./vocabulary.ts";

/** `monthTable` puts a title and the dates above the people. */
const HEADING_ROWS = 2;

const asTyped = (mark) => (/^\d+$/.test(mark) ? Number(mark) : mark);

function tableOf({ style, staff, vocabulary }, { name, dates, rows }) {
  const contractOf = (who) => `${100 * staff.find((person) => person.name === who).contract}%`;
  const cells = Object.fromEntries(Object.entries(rows).map(([who, marks]) => [who, marks.map(asTyped)]));
  const table = monthTable(name, dates[0], cells, style.contractColumn ? { FTE: contractOf } : {});
  const legend = vocabulary
    .filter(({ mark, kind }) => style.legend && mark !== "" && kind !== "notYet")
    .map(({ mark, meaning }) => [`${mark} = ${meaning}`]);
  return { ...table, rows: [[languageOf(style).title], ...table.rows.slice(1), [], [], ...legend] };
}

/** A tab for each of `months`: by default the finished ones, and the next as it is before it is filled. */
export const workbookOf = (ward, months = [...ward.months, ward.next]) =>
  fileOf(months.map((month) => tableOf(ward, month)));

/** One of the ward's months, as its cells now stand in the file. */
export async function monthIn(file, { style }, { name, dates, rows }) {
  const sheet = (await file.read()).sheets.find((one) => one.name === name);
  const firstColumn = style.contractColumn ? 2 : 1;
  const marksIn = (row) => dates.map((_, day) => String(sheet.rows[row]?.[firstColumn + day]?.value ?? ""));
  return {
    name,
    dates,
    rows: Object.fromEntries(Object.keys(rows).map((who, person) => [who, marksIn(HEADING_ROWS + person)])),
  };
}
