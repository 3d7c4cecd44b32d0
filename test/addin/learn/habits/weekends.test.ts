import { expect, test } from "vitest";
import { deal, FRI, isShift, learnedFrom, rulesOf, SAT, SUN } from "../../../support/dealt-ward.ts";

const habitsIn = async (habits) =>
  rulesOf(await learnedFrom(deal({ people: 14, ...habits })), "wholeWeekends", "alternateWeekends", "fridayNight").map(
    ({ kind, importance }) => `${kind} ${importance}`,
  );

test("both days of a weekend, or neither", async () => {
  const given = ({ weekday, row }) => (weekday === SUN ? row.at(-1) : undefined);
  expect(await habitsIn({ given })).toEqual(["wholeWeekends high"]);
});

test("no two weekends running", async () => {
  const may = ({ day, weekday, row }) => {
    const saturday = day - weekday + SAT;
    return weekday < SAT || ![row[saturday - 7], row[saturday - 6]].some(isShift);
  };
  expect(await habitsIn({ people: 16, crews: { N: 1, D: 3 }, may })).toEqual(["alternateWeekends high"]);
});

test("a Friday night goes to those who work the weekend", async () => {
  // Saturday or Sunday by turns, so that it is not the night that follows a night.
  const given = ({ day, weekday, row }) =>
    weekday === (day % 14 < 7 ? SAT : SUN) && row[day - weekday + FRI] === "N" ? "N" : undefined;
  expect(await habitsIn({ months: 4, given })).toEqual(["fridayNight high"]);
});
