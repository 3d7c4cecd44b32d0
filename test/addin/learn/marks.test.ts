import { expect, test } from "vitest";
import { deal, learnedFrom, mapRows } from "../../support/dealt-ward.ts";

const rolesWhenWritten = async (rows, spelling) => {
  const { setup } = await learnedFrom(mapRows(rows, (row) => row.map((mark) => spelling[mark] ?? mark)));
  return Object.fromEntries(setup.shifts.map(({ id, role }) => [id, role]));
};

test("a slash is a day off, and not two blanks joined, where a blank is the day shift", async () => {
  const rows = deal({ crews: { N: 2, D: 6 } });
  expect(await rolesWhenWritten(rows, { D: "", OFF: "/" })).toMatchObject({ "(blank)": "day", "/": "off" });
});

test("a letter that is a day off elsewhere is a shift if it has a steady crew, though it follows nights", async () => {
  const rows = deal({ given: ({ row }) => (row.at(-1) === "N" ? "E" : undefined) });
  expect(await rolesWhenWritten(rows, { E: "L", OFF: "DO" })).toMatchObject({
    L: expect.not.stringMatching(/off/),
    DO: "off",
  });
});
