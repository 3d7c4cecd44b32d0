import { expect, test } from "vitest";
import { Decoder } from "../../../functions/methods/khalili/decoder.ts";
import { hunted } from "../../../functions/methods/khalili/grey-wolf.ts";
import { isAsGood, Objectives } from "../../../functions/methods/khalili/objectives.ts";
import { outcomeOf } from "../../../functions/methods/outcome.ts";
import { ownSolver } from "../../../infra/cli/own-solver.ts";
import { range, sum } from "../../../shared/lists.ts";
import { check } from "../../../shared/ward/check.ts";
import { crisp, serviceLevel } from "../../../shared/ward/objectives.ts";
import { parseProblem } from "../../../shared/ward/parse.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { AMPLE, cellsIn } from "../../support/methods.ts";
import { caseOf, solve } from "../../support/wards.ts";

const problem = caseOf("khalili-18");

test("equations 33 and 34: the census runs over its expected interval, and the service level falls with it", () => {
  expect([0, 0.5, 1].map((level) => crisp({ low: 65, likely: 77, high: 89 }, level))).toEqual([71, 77, 83]);
  expect([0, 1].map((level) => serviceLevel(problem, { n1: ["MP", "N", "-"] }, level))).toEqual([
    expect.closeTo(3 / 71),
    expect.closeTo(3 / 83),
  ]);
});

test("Z1 to Z4 are the rules so labelled, Z1 with its weights and Z4 in hours", () => {
  const { roster } = solve(problem, 20_000);
  const { misses } = check(problem, roster);
  const of = (label, weighed) =>
    sum(
      misses.map(({ rule, amount }) =>
        problem.rules[rule].label.startsWith(label) ? amount * (weighed ? problem.rules[rule].weight : 1) : 0,
      ),
    );
  const cells = cellsIn(problem, roster);
  expect(new Objectives(problem, cells).of(cells).z).toEqual(
    [of("Z1", true), of("Z2"), of("Z3"), of("Z4") / 60, serviceLevel(problem, roster)].map((z) => expect.closeTo(z, 4)),
  );
});

test("Table 2's priorities for the first grade decode to Table 3", () => {
  const needs = { N: [1, 2], P: [1, 3], M: [2, 3] };
  const ward = new Ward(
    parseProblem({
      ...problem,
      days: 3,
      nurses: range(4).map((k) => ({ id: `A${k + 1}` })),
      rules: [
        ...Object.entries(needs).map(([shift, days]) => ({
          kind: "cover",
          shifts: [shift],
          on: days.map((day) => `2027-04-0${day}`),
          min: 1,
        })),
        { kind: "pattern", sequence: [["N"], ["work"]] },
      ],
    }),
  );
  const byNurse = [
    [2, 4, 1],
    [4, 1, 3],
    [3, 3, 2],
    [1, 2, 4],
  ];
  const position = Float32Array.from([...byNurse.flat().map((priority) => priority / 5), 0, 0, 0]);
  expect(outcomeOf(ward, new Decoder(ward).decode(position)).roster).toEqual({
    A1: ["-", "N", "-"],
    A2: ["N", "-", "M"],
    A3: ["P", "M", "-"],
    A4: ["-", "-", "P"],
  });
});

test("equations 37 to 41: a wolf moves to the mean of its leaders, less A times D", () => {
  const leaders = [0.3, 0.6, 0.9].map((gene) => Float32Array.of(gene));
  const step = (a, r) => hunted(Float32Array.of(0.45), leaders, a, { fraction: () => r })[0];
  // With r = 0.75, A = a / 2 and C = 1.5, so D is 0, 0.45 and 0.9.
  expect([step(0, 0.75), step(1, 0.75)]).toEqual([expect.closeTo(0.6), expect.closeTo(0.6 - 0.5 * 0.45)]);
});

test.each(["epsilon", "grey-wolf"])("%s gives clean rosters, none as good as another", async (method) => {
  const small = parseProblem({
    ...problem,
    days: 7,
    nurses: range(5).map((k) => ({ id: `n${k}` })),
    rules: [
      ...[["M", "MP"], ["P", "MP"], ["N"]].map((shifts) => ({ kind: "cover", shifts, min: 1 })),
      ...problem.rules
        .filter(
          ({ kind, who, on = [] }) =>
            kind !== "cover" && !who && on.every((date) => date < "2027-04-08") && kind !== "run",
        )
        .filter(({ label }) => label !== "hours a month"),
    ],
  });
  const { options, payoff } = await ownSolver.tradeoffs(small, { ...AMPLE, method });
  expect([options.length > 1, options.flatMap(({ roster }) => check(small, roster).breaches)]).toEqual([true, []]);
  expect(options.filter((a) => options.some((b) => a !== b && isAsGood(b.objectives, a.objectives)))).toEqual([]);
  // 21 shifts must be worked, and five people need 175 hours against the 168 that those give.
  expect(payoff && [payoff[0][0], payoff[3][3]]).toEqual(method === "epsilon" ? [21_000, 0] : undefined);
});
