import { expect, test } from "vitest";
import { range } from "../../../../shared/lists.ts";
import { Random } from "../../../../shared/random.ts";
import { learnedFrom, NAMES, peopleUnder, rulesOf } from "../../../support/dealt-ward.ts";

test("two who work four shifts a week keep to that, among colleagues who work four or five", async () => {
  const random = new Random(1);
  const weekOf = (shifts) =>
    range(7)
      .map((day) => ({ mark: day < shifts ? "D" : "OFF", place: random.fraction() }))
      .sort((a, b) => a.place - b.place)
      .map(({ mark }) => mark);
  const rowOf = (person) => range(8).flatMap((week) => weekOf(person < 2 || (week + person) % 4 === 0 ? 4 : 5));
  const ward = await learnedFrom(Object.fromEntries(NAMES.map((name, person) => [name, rowOf(person)])));
  const fours = rulesOf(ward, "weekCount").filter(({ max }) => max === 4);
  expect(fours.flatMap((rule) => peopleUnder(ward, rule))).toEqual(["Ada", "Bea"]);
});
