import { expect, test } from "vitest";
import { deal, isRested, learnedFrom, NAMES, peopleUnder, rulesOf, sentencesOf } from "../../../support/dealt-ward.ts";

const bansIn = (ward) => sentencesOf(ward, "pattern").filter((sentence) => sentence.startsWith("No "));

test("what never follows a late shift is a Must", async () => {
  expect(bansIn(await learnedFrom(deal()))).toEqual(["No D straight after E.", "No D or E straight after N."]);
});

test("a ward that goes from evenings to days all the time has no rule against it", async () => {
  const rested = (turn) => turn.row.at(-1) === "E" || isRested(turn);
  expect(bansIn(await learnedFrom(deal({ rested })))).toEqual(["No D or E straight after N."]);
});

test("somebody who goes from an evening to a day every week is outside the rule, which binds the others", async () => {
  const given = ({ name, day }) => (name === "Ada" ? ["OFF", "E", "D"][(day + (day >> 3)) % 5] : undefined);
  const ward = await learnedFrom(deal({ given }));
  const rule = rulesOf(ward, "pattern").find(({ sequence }) => String(sequence) === "E,D");
  expect([rule.importance, peopleUnder(ward, rule), ward.learned.exceptions]).toEqual(["must", NAMES.slice(1, 12), []]);
});
