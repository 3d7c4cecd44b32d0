import { saving } from "../../addin/records/write-sheets.ts";
import { sheetRule } from "../../addin/rules/index.ts";
import { datesFrom } from "../../shared/ward/calendar.ts";
import { en, fileOf, monthTable } from "./books.ts";

export const WEEK = datesFrom("2027-05-03", 7);

const STAFF = [
  { name: "Ada", groups: ["senior"], skill: 3 },
  { name: "Bea", groups: ["senior"], skill: 3 },
  { name: "Cat", groups: ["junior"], skill: 1 },
  { name: "Dee", groups: ["junior"], skill: 1 },
];
const SHIFTS = [
  { id: "D", role: "day", start: "08:00", end: "16:00" },
  { id: "N", role: "night", start: "22:00", end: "06:00" },
  { id: "OFF", role: "off" },
  { id: "SICK", role: "absence", typedOnly: true },
].map((shift) => ({ meaning: "", typedOnly: false, ...shift }));

/** Four invented people and one week, on the sheet "Now", with our own sheets. Rows are marks with spaces between. */
export function smallWard(rules, typed = {}, past = undefined) {
  const table = (name, start, rows) =>
    monthTable(
      name,
      start,
      Object.fromEntries(STAFF.map((one) => [one.name, WEEK.map((_, day) => rows[one.name]?.split(" ")[day] ?? "")])),
    );
  const file = fileOf([table("Now", WEEK[0], typed), ...(past ? [table("Before", "2027-04-26", past)] : [])]);
  const setup = {
    staff: STAFF,
    shifts: SHIFTS,
    rules: rules.map(({ kind, ...fields }) => sheetRule(kind, fields)),
    holidays: { added: [], removed: [] },
  };
  file.apply(saving(file.book(), setup, {}, en));
  return file;
}
