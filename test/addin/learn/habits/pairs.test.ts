import { expect, test } from "vitest";
import { deal, isShift, learnedFrom, mapRows, rulesOf } from "../../../support/dealt-ward.ts";

const pairsIn = async (rows) => rulesOf(await learnedFrom(rows), "mentor", "apart", "together");

test("a novice who only works beside one colleague has a mentor", async () => {
  const rows = deal({ months: 2 });
  const Novice = rows.Bea.map((mark, day) => (day % 5 === 0 ? "OFF" : mark));
  expect(await pairsIn({ ...rows, Novice })).toMatchObject([
    { kind: "mentor", who: ["Novice"], mentors: ["Bea"], importance: "high" },
  ]);
});

test("two who never share a shift are kept apart", async () => {
  const may = ({ name, mark, today }) => today[{ Ada: "Bea", Bea: "Ada" }[name]] !== mark;
  expect(await pairsIn(deal({ people: 10, months: 3, crews: { N: 1, D: 5 }, may }))).toMatchObject([
    { kind: "apart", who: ["Ada", "Bea"], importance: "high" },
  ]);
});

test("a crew that changes from days to nights as one stays together", async () => {
  const onNights = (day) => [3, 4, 5, 11, 12, 17, 18, 19, 20, 26].includes(day);
  const rows = mapRows(deal({ people: 8, crews: { D: 5 } }), (row) =>
    row.map((mark, day) => (isShift(mark) && onNights(day) ? "N" : mark)),
  );
  expect(await pairsIn(rows)).toMatchObject([{ kind: "together", who: [], shifts: ["D", "N"] }]);
});
