import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { startPractice } from "../support/practice-page.ts";
import { smallWard, WEEK } from "../support/small-ward.ts";

let practice;
let now;
beforeAll(async () => {
  practice = await startPractice();
});
afterEach(async () => {
  await now.page.close();
  expect(now.faults).toEqual([]);
});
afterAll(() => practice.close());

async function visit(file, ...folds) {
  now = await practice.visit();
  await now.open("ward.xlsx", file.bytes());
  await now.see("4 people");
  for (const fold of folds) await now.click(fold);
  return now;
}

const needs = (shift, min, more = {}) => ({ kind: "cover", shifts: [shift], min, ...more });
const grid = () =>
  Promise.all(
    [3, 4, 5, 6].map(async (row) =>
      (await Promise.all([..."BCDEFGH"].map((column) => now.cell(column + row).innerText()))).join(" "),
    ),
  );
const WORKED = {
  Ada: "D D D D D D D",
  Bea: "OFF OFF OFF OFF OFF OFF OFF",
  Cat: "N N N N N N N",
  Dee: "OFF OFF D D OFF OFF D",
};

test("a fill that cannot keep every rule names the conflict, and one click mends it and proves the result", async () => {
  const { click, see, axe } = await visit(smallWard([needs("N", 2), { kind: "count", shifts: ["N"], max: 3 }]));
  await now.fillUntilStopped();
  await click("Fill month");
  await click("Stop");
  await see("The rule asks for 14 shifts; the others leave room for 12.");
  expect(await axe()).toEqual([]);
  await click(/Do this and fill again: Change the rule/);
  await see("No better roster exists.");
  await see("Every rule is kept.");
});

test("Why not? shows what a refused request would take, and grants it", async () => {
  const asks = { kind: "wants", who: ["Cat"], shifts: ["off"], on: [WEEK[1]], importance: "high" };
  const { click, see, cell, axe } = await visit(smallWard([needs("N", 1), asks], WORKED));
  await click(/Why not\? Cat/);
  await see("Granting it takes 2 changes");
  expect(await axe()).toEqual([]);
  await click("Grant it");
  await see("1 of 1 request met.");
  expect(await cell("C5").innerText()).toBe("OFF");
});

test("the heat map shows the fragile shifts, a float nurse is offered for one, and a patient is admitted", async () => {
  const rules = [
    needs("N", 1),
    { kind: "avoids", who: ["Ada", "Bea", "Dee"], shifts: ["N"], on: [WEEK[0]] },
    { kind: "floatPool", cost: 300 },
  ];
  const { click, see, cell, pane, axe } = await visit(
    smallWard(rules, WORKED),
    "Planning tools",
    "Fragile shifts",
    "Try every absence",
  );
  await see("Of 17 possible absences, 16 can be covered with one change or none, and 1 not within the rules.");
  expect([await pane.locator("rect.hopeless").count(), await axe()]).toEqual([1, []]);
  await click("Make it sturdier");
  await click("Stop");
  await see("Absences that one change covers");

  await click("Admit a patient");
  await pane.getByLabel("First day").fill(WEEK[6]);
  await pane.getByLabel("Least skill needed").fill("3");
  await click("Admit");
  await see(/for the patient's care|already has a nurse/);
  expect(await axe()).toEqual([]);

  await cell("B5").click();
  await click("Cover absence");
  await see("Nobody can cover it");
  await click(/A float nurse/);
  await see("Book a float nurse for Mon 3 May N.");
  // Making it sturdier may have left a roster that is unlike her own.
  await see(/^(Every rule is kept|No rule is broken)/);
});

test("she hovers over the map for figures, tries two rosters, and undoes the trial", async () => {
  const { click, see, pane, axe } = await visit(
    smallWard([needs("N", 1), needs("D", 1)]),
    "Planning tools",
    "Compare rosters",
    "Map of fairness",
  );
  const empty = await grid();
  await pane.getByRole("button", { name: /^Roster 100,/ }).hover();
  await pane.locator(".card", { hasText: /Roster 100Days off: / }).waitFor();
  expect([await pane.locator(".map button").count(), await axe()]).toEqual([100, []]);
  for (const number of [1, 100]) {
    await click(new RegExp(`^Roster ${number},`));
    await pane.getByRole("button", { name: new RegExp(`^Roster ${number},`), pressed: true }).waitFor();
    await see("Every rule is kept.");
  }
  await click("Undo fill");
  await see("Undone.");
  expect(await grid()).toEqual(empty);
});

test("the front is plotted with the service level, one of its rosters is kept, and What if? charts five sizes of staff", async () => {
  const rules = [
    needs("D", 1),
    { kind: "shiftCost", cost: 100 },
    { kind: "weekHours", min: 24, importance: "low" },
    { kind: "census", shifts: ["D"], low: 10, likely: 12, high: 20 },
  ];
  const { click, see, pane, axe } = await visit(
    smallWard(rules),
    "Planning tools",
    "Compare rosters",
    "Cost against wishes",
  );
  await see("Patients, from quiet to busy");
  const heights = await pane
    .locator(".dot.small")
    .evaluateAll((dots) => dots.map(({ style }) => Number.parseFloat(style.bottom)));
  expect([await pane.locator("button.dot").count(), heights, await axe()]).toEqual([
    6,
    heights.toSorted((a, b) => b - a),
    [],
  ]);
  await click(/^Roster 6, Cost: 1200/);
  await click("Keep this one");
  await see("The roster stays on the sheet.");
  expect((await grid()).join(" ").match(/[DN]/g)).toHaveLength(12);

  await click("What if?");
  await click("Simulate");
  await see("Float shifts");
  expect([await pane.locator(".inner tbody th").allInnerTexts(), await axe()]).toEqual([["2", "3", "4", "5", "6"], []]);

  await click("Published methods");
  await click("Fill exactly (Yoshida)");
  await see("No better roster exists.");
});
