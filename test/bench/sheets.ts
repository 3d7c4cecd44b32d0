import { checkMonth } from "../../addin/actions/check.ts";
import { open } from "../../addin/opening/open.ts";
import { XlsxFile } from "../../addin/workbook/xlsx/xlsx-file.ts";
import { median, range } from "../../shared/lists.ts";
import { addDays } from "../../shared/ward/calendar.ts";
import { en, fileOf, fillSheet, monthTable, type } from "../support/books.ts";
import { caseOf } from "../support/wards.ts";
import { figure, table, timed } from "./table.ts";

/** Twelve finished months of so many people, each a different deal of the same rows, and an empty thirteenth. */
export function yearOf(people, deal = 0) {
  const { roster, nurses, start, days } = caseOf("absences/morizawa-24");
  const nurseOf = (k, month) => nurses[(k + month * (deal + 5)) % nurses.length];
  const numberOf = (name) => Number(name.split(" ")[1]);
  const facts = { Team: (name) => "ABC"[numberOf(name) % 3], Skill: (name) => 1 + (numberOf(name) % 4) };
  return fileOf(
    range(13).map((month) => {
      const marksOf = (k) => roster[nurseOf(k, month).id].map((mark) => (month < 12 ? mark : ""));
      const rows = Object.fromEntries(range(people).map((k) => [`Nurse ${k}`, marksOf(k)]));
      return monthTable(
        month < 12 ? `Period ${"ABCDEFGHIJKL"[month]}` : "Next",
        addDays(start, days * month),
        rows,
        facts,
      );
    }),
  );
}

/** Reading and learning from the file's bytes; and the check after an edit, from the edited sheet's cells. */
export async function benchSheets() {
  const row = table(
    "People",
    "Read and learn 12 months, ms: first time",
    "median of 9",
    "Live check, ms: median of 15",
  );
  for (const people of [40, 400]) {
    const [reads, checks] = [[], []];
    // What was last learned is remembered, so each reading gets other months.
    for (const deal of range(9)) {
      const bytes = yearOf(people, deal).bytes();
      reads.push((await timed(() => open(new XlsxFile(bytes).book(), { texts: en, sheet: "Next" }))).ms);
    }
    const file = yearOf(people);
    await fillSheet(file, "Next", { steps: 10_000 * people });
    for (const k of range(15)) {
      await type(file, "Next", { [`H${3 + k}`]: "N" });
      const book = file.book();
      checks.push((await timed(async () => checkMonth((await open(book, { texts: en, sheet: "Next" })).ward, en))).ms);
    }
    row(people, figure(reads[0]), figure(median(reads)), figure(median(checks)));
  }
}
