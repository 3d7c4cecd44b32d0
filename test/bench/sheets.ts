import { checkMonth } from "../../addin/actions/check.ts";
import { open } from "../../addin/opening/open.ts";
import { XlsxFile } from "../../addin/workbook/xlsx/xlsx-file.ts";
import { countOf, median, range } from "../../shared/lists.ts";
import { addDays } from "../../shared/ward/calendar.ts";
import { en, fileOf, fillSheet, monthTable, type } from "../support/books.ts";
import { learnAndFill, TRUE_WARDS } from "../support/two-months.ts";
import { caseOf } from "../support/wards.ts";
import { figure, table, timed } from "./table.ts";

function workbookOf(people) {
  const { roster, nurses, start, days } = caseOf("absences/morizawa-24");
  const nurseOf = (name) => nurses[name.split(" ")[1] % nurses.length];
  const rows = (marksOf) =>
    Object.fromEntries(range(people).map((k) => [`Nurse ${k}`, marksOf(roster[nurseOf(`Nurse ${k}`).id])]));
  const facts = { Team: (name) => nurseOf(name).groups[0], Skill: (name) => nurseOf(name).skill };
  return fileOf([
    monthTable(
      "This",
      start,
      rows((row) => row),
      facts,
    ),
    monthTable(
      "Next",
      addDays(start, days),
      rows((row) => row.map(() => "")),
      facts,
    ),
  ]);
}

/** Reading and learning from the file's bytes; and the check after an edit, from the edited sheet's cells. */
export async function benchSheets() {
  const row = table("People", "Read and learn, ms: first time", "median of 9", "Live check, ms: median of 9");
  for (const people of [40, 400]) {
    const file = workbookOf(people);
    const bytes = file.bytes();
    const [reads, checks] = [[], []];
    for (const _ of range(9))
      reads.push((await timed(() => open(new XlsxFile(bytes).book(), { texts: en, sheet: "Next" }))).ms);
    await fillSheet(file, "Next", { steps: 10_000 * people });
    for (const k of range(9)) {
      await type(file, "Next", { [`H${3 + k}`]: "N" });
      const book = file.book();
      checks.push((await timed(async () => checkMonth((await open(book, { texts: en, sheet: "Next" })).ward, en))).ms);
    }
    row(people, figure(reads[0]), figure(median(reads)), figure(median(checks)));
  }
}

export async function benchLearning() {
  const row = table("True ward", "Spoiled cells", "Next month clean under the true rules", "Rules broken otherwise");
  for (const name of Object.keys(TRUE_WARDS))
    for (const spoiled of [0, 5]) {
      const runs = [];
      for (const seed of range(10)) runs.push((await learnAndFill(name, 101 + seed, spoiled, 1_200_000)).breaches);
      row(
        name,
        spoiled,
        `${countOf(runs, ({ length }) => length === 0)} of ${runs.length}`,
        [...new Set(runs.flat())].join("; "),
      );
    }
}
