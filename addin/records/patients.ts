import type { Stay } from "../../shared/ward/care.ts";
import type { Texts } from "../texts/index.ts";
import type { StaffRow } from "../ward/person.ts";
import type { Book, BookChange } from "../workbook/port.ts";
import { findOwnSheet, freeName, nextRow, rowEdits, titleOf } from "./own-sheets.ts";
import { peopleChoices } from "./read-sheets.ts";
import { RowReader } from "./row-reader.ts";

/** The stays on the Patients sheet. Names and conditions are not even read, so they cannot leave the workbook. */
export function readStays(book: Book, staff: readonly StaffRow[]): Stay[] {
  const sheet = findOwnSheet(book, "patients");
  const people = sheet && peopleChoices(staff);
  return (sheet ? RowReader.rowsOf(sheet) : []).map((row) => {
    const stay = {
      from: row.date(2) ?? "0001-01-01",
      until: row.date(3),
      level: row.number(4),
      nurses: row.list(5, people!),
    };
    if (stay.until && stay.until < stay.from) row.refuse(3, (t, place) => t.leavesBeforeJoining(place));
    if (stay.level === undefined && stay.nurses.length === 0) row.refuse(4, (t, place) => t.needsCarers(place));
    return stay;
  });
}

/** The change that adds a patient, and the sheet if it is not there. */
export function addingPatient(
  book: Book,
  patient: string,
  { from, until = "", level, nurses = [] }: Stay,
  texts: Texts,
): BookChange {
  if (book.valuesOnly) return {};
  const { name, hint, headings } = texts.sheets.patients;
  const row = [patient.trim() || headings[0]!, "", from, until, level ?? "", nurses.join("; ")];
  const sheet = findOwnSheet(book, "patients");
  return sheet
    ? { edit: [{ sheet: sheet.name, cells: rowEdits(sheet, nextRow(sheet), [row]) }] }
    : {
        add: [
          {
            name: freeName(book, name),
            rows: [[titleOf("patients"), hint], headings, row],
            widths: [28, 30, 12, 12, 12, 40],
          },
        ],
      };
}
