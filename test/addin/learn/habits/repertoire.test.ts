import { expect, test } from "vitest";
import { deal, learnedFrom, NAMES, peopleUnder, rulesOf, sentencesOf } from "../../../support/dealt-ward.ts";

test.each(["D", "E", "N"])("somebody who has only had %s keeps to it, as a Must", async (hers) => {
  const ward = await learnedFrom(deal({ may: ({ name, mark }) => name !== "Ada" || mark === hers }));
  expect(sentencesOf(ward, "only")).toEqual([`Ada: ${hers} only.`]);
});

test("five who have had no night are spared them", async () => {
  const spared = NAMES.slice(0, 5);
  const ward = await learnedFrom(deal({ may: ({ name, mark }) => mark !== "N" || !spared.includes(name) }));
  const [rule, ...others] = rulesOf(ward, "avoids");
  expect([rule.shifts, rule.importance, peopleUnder(ward, rule), others]).toEqual([["N"], "must", spared, []]);
});

test("somebody with no shifts is not rostered, unless it was leave", async () => {
  const ward = await learnedFrom(deal({ people: 14, given: ({ name }) => ({ Ada: "OFF", Bea: "AL" })[name] }));
  expect(sentencesOf(ward, "noShifts")).toEqual(["Ada: not rostered."]);
});
