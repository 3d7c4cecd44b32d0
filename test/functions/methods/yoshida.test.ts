import { expect, test } from "vitest";
import { ownSolver } from "../../../infra/cli/own-solver.ts";
import { check } from "../../../shared/ward/check.ts";
import { AMPLE } from "../../support/methods.ts";
import { caseOf, wardOf } from "../../support/wards.ts";

const rules = [
  ...Object.entries({ D: 3, E: 2, N: 1 }).map(([shift, min]) => ({ kind: "cover", shifts: [shift], min })),
  { kind: "run", shifts: ["work"], max: 6 },
  { kind: "run", shifts: ["N"], max: 2 },
  { kind: "pattern", sequence: [["E", "N"], ["D"]] },
  { kind: "pattern", sequence: [["N"], ["E"]] },
];
const rows = {
  n1: "- D D D E E E",
  n2: "E E N - D D D",
  n3: "D D D E E N -",
  n4: "D E E N - D D",
  n5: "D D E E N - D",
  n6: "N N - D D E E",
  n7: "E - D D D D N",
};
const skills = Object.fromEntries([5, 4, 3, 3, 2, 2, 1].map((skill, k) => [`n${k + 1}`, { skill }]));
const week = wardOf(rows, rules, { nurses: skills });

test("the rosters of Tables 2 and 3 keep every rule", () => {
  expect(["yoshida-1", "yoshida-2"].map(caseOf).flatMap((one) => check(one, one.roster).breaches)).toEqual([]);
});

test("on Example 1's ward only one can be off each day, so of three who ask, two are proved refused", async () => {
  const asked = { kind: "request", who: ["n1", "n2", "n3"], on: ["2027-05-03"], shifts: ["off"], weight: 1 };
  expect(await ownSolver.fill({ ...week, rules: [...rules, asked] }, { ...AMPLE, method: "exact" })).toMatchObject({
    cost: 2,
    bound: 2,
    breaches: [],
  });
});

test("an admission changes the fewest cells from its first day on, and by equation 5 a higher level will do", async () => {
  const admit = async (stay) => (await ownSolver.admit(week, { options: 1, stay })).options[0];
  expect((await admit({ from: "2027-05-05", until: "2027-05-06", level: 2 })).changes).toEqual([]);
  const { changes, breaches, minimal } = await admit({ from: "2027-05-07", level: 2 });
  expect([changes.map(({ date }) => date), breaches, minimal]).toEqual([["2027-05-07", "2027-05-07"], [], true]);
  await expect(admit({ from: "2027-05-07", level: 9 })).rejects.toThrow(/Nobody can care/);
});
