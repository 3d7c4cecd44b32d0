import { expect, test } from "vitest";
import { deal, FRI, learnedFrom, MON, rulesOf, SAT, TUE, WED } from "../../../support/dealt-ward.ts";

const fixedDaysIn = async (rows) =>
  rulesOf(await learnedFrom(rows), "avoids", "always").map(({ kind, who, on }) => [kind, ...who, ...on].join(" "));

test("somebody who works Monday to Friday keeps her week, and has the holidays off", async () => {
  const given = ({ name, weekday }) => (name === "Ada" ? (weekday < SAT ? "D" : "OFF") : undefined);
  expect(await fixedDaysIn(deal({ given }))).toEqual(["avoids Ada restday", "always Ada workday"]);
});

test("two days of the week that she never works are hers, and so is one that she always does", async () => {
  const given = ({ name, weekday }) => ({ Ada: { [TUE]: "OFF", [WED]: "OFF" }, Bea: { [FRI]: "D" } })[name]?.[weekday];
  expect(await fixedDaysIn(deal({ months: 4, given }))).toEqual(
    expect.arrayContaining(["avoids Ada Tue Wed", "always Bea Fri"]),
  );
});

test("four Mondays off in a row are luck", async () => {
  const given = ({ name, weekday }) => (name === "Ada" && weekday === MON ? "OFF" : undefined);
  expect(await fixedDaysIn(deal({ given }))).toEqual([]);
});
