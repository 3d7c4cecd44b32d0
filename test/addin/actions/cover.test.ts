import { expect, test } from "vitest";
import { coverAbsence } from "../../../addin/actions/cover.ts";
import { saving } from "../../../addin/records/write-sheets.ts";
import { en, fileOf, monthTable, toolsFor, valueAt, wardIn } from "../../support/books.ts";
import { mapRows } from "../../support/dealt-ward.ts";
import { rule, shiftRows } from "../../support/rule-month.ts";

const oneOnDays = rule("cover", { shifts: ["D"], min: 1 });

/** Ada is ill on the first day. `R` is a day off that only the head nurse types. */
async function coverFor(rows, rules = []) {
  const marks = mapRows(rows, (text) => text.split(" "));
  const file = fileOf([monthTable("Now", "2027-05-03", marks)]);
  const staff = Object.keys(rows).map((name) => ({ name, groups: [] }));
  const setup = { staff, shifts: shiftRows(), rules: [oneOnDays, ...rules], holidays: { added: [], removed: [] } };
  file.apply(saving(file.book(), setup, {}, en));
  const { options } = await coverAbsence(toolsFor(file), await wardIn(file, "Now"), { person: 0, first: 0, last: 0 });
  const [best] = options;
  const changes = best.changes.map(({ nurse, date, from, to }) => `${nurse} ${Number(date.slice(8))} ${from}>${to}`);
  return { ...best, file, changes };
}

test("a day off that she typed is spared, even at the price of more changes", async () => {
  const rows = { Ada: "D D D D D D D", Bea: "R - - - - R -", Cy: "- E - - - - -" };
  const { changes, roster } = await coverFor(rows, [rule("pattern", { sequence: [["D"], ["E"]] })]);
  expect([changes.length, changes[0], roster.Bea.join(" ")]).toEqual([2, "Cy 3 ->D", rows.Bea]);
});

test("it is taken when nobody else can come, and that is said", async () => {
  const { changes, relaxed, file } = await coverFor({
    Ada: "D D D D D D D",
    Bea: "R - - - - R -",
    Cy: "AL - - - - - -",
  });
  expect([changes, relaxed.map(({ nurse }) => nurse)]).toEqual([["Bea 3 R>D"], ["Bea"]]);
  expect(["B4", "G4", "B5"].map((cell) => valueAt(file, "Now", cell))).toEqual(["D", "R", "AL"]);
});

test("whoever is ill does not pay the shift back on a day off", async () => {
  // Bea can come only if she gives up her own day, which Ada could take in one change and Cy in two.
  const rows = { Ada: "D - - D D D D", Bea: "- D - - - - -", Cy: "AL - E - - - -", Di: "AL AL D - - - -" };
  const rules = [
    rule("count", { who: ["Bea"], shifts: ["work"], max: 1 }),
    rule("pattern", { sequence: [["D"], ["E"]] }),
  ];
  const { changes, roster } = await coverFor(rows, rules);
  expect([roster.Ada.join(" "), changes.length]).toEqual(["S - - D D D D", 4]);
});
