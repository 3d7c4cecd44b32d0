import { expect, test } from "vitest";
import { unusualInRepair } from "../../../addin/problem/unusual.ts";
import { commonest, range } from "../../../shared/lists.ts";
import { en, fillSheet, wardIn } from "../../support/books.ts";
import { DAYS, deal, learnedFrom, mapRows, NAMES, rulesOf, workbookWith } from "../../support/dealt-ward.ts";

test("a crew that changes over every ten days carries on in its turn", async () => {
  const shiftOn = (day) => (Math.floor(day / 10) % 2 === 0 ? "D" : "N");
  const markOf = (person, day) => (day % 10 === 9 || (day + person * person) % 6 === 0 ? "OFF" : shiftOn(day));
  const rowOf = (person) => range(2 * DAYS).map((day) => markOf(person, day));
  const file = workbookWith(Object.fromEntries(NAMES.slice(0, 10).map((name, person) => [name, rowOf(person)])));
  expect(rulesOf(await wardIn(file, "Next"), "together")).toMatchObject([{ days: 10 }]);
  const { roster } = (await fillSheet(file, "Next", { steps: 200_000 })).result;
  const crewOn = (day) => commonest(Object.values(roster).flatMap((row) => (row[day] === "OFF" ? [] : row[day])));
  const days = range(DAYS).filter((day) => (2 * DAYS + day) % 10 < 8);
  expect(days.map(crewOn)).toEqual(days.map((day) => shiftOn(2 * DAYS + day)));
});

test("weeks of a typed day off are time elsewhere, and make nobody a part-timer or a leaver", async () => {
  const isElsewhere = (name, day) => ["Ada", "Bea", "Cy"].includes(name) && day >= DAYS + 14;
  const ward = await learnedFrom(
    deal({ people: 15, months: 2, given: ({ name, day }) => (isElsewhere(name, day) ? "-" : undefined) }),
  );
  expect(ward.setup.shifts.find(({ id }) => id === "-")).toMatchObject({ role: "off", typedOnly: true });
  expect(rulesOf(ward, "count", "noShifts").filter(({ who }) => who.length > 0)).toEqual([]);
});

test("a cover that leaves a crew as small as she has had it only once or twice is named", async () => {
  const rows = deal({ months: 1 });
  const firstOnDays = (day) => Object.keys(rows).find((name) => rows[name][day] === "D");
  const without = (all, day) => mapRows(all, (row, name) => (name === firstOnDays(day) ? row.with(day, "OFF") : row));
  const hers = without(rows, 2);
  const ward = await wardIn(workbookWith(hers), "Period 1");
  expect(unusualInRepair(ward, hers, en)).toEqual([]);
  expect(unusualInRepair(ward, without(hers, 9), en).map(({ text }) => text)).toContain(
    "Wed 10 Feb is left with 2 on D. You have nearly always had more.",
  );
});
