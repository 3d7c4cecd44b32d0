import { describe, expect, test } from "vitest";
import { Decoder } from "../../functions/methods/khalili/decoder.ts";
import { hunted } from "../../functions/methods/khalili/grey-wolf.ts";
import { isAsGood, Objectives } from "../../functions/methods/khalili/objectives.ts";
import { restaffed } from "../../functions/methods/miller/restaff.ts";
import { Fragility } from "../../functions/methods/morizawa/fragility.ts";
import { lexicographic } from "../../functions/methods/morizawa/phases.ts";
import { outcomeOf } from "../../functions/methods/outcome.ts";
import { Territory, weightsAt } from "../../functions/methods/sakaguchi/genetic.ts";
import { Variances } from "../../functions/methods/sakaguchi/variances.ts";
import { cellsOf } from "../../functions/solver/compile/compiled.ts";
import { modelFor } from "../../functions/solver/compile/model.ts";
import { ownSolver } from "../../infra/cli/own-solver.ts";
import { range, sum } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { aversionIndex, burdensOf, withAversion } from "../../shared/ward/aversion.ts";
import { check } from "../../shared/ward/check.ts";
import { crisp, serviceLevel } from "../../shared/ward/objectives.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { daysOffLevel } from "../support/papers.ts";
import { caseOf, solve, wardOf } from "../support/wards.ts";

/** So long that only a method's own steps end it. */
const AMPLE = { seconds: 800, seed: 1 };
const cellsIn = (problem, roster = problem.roster) => cellsOf(new Ward(problem).gridOf(roster));
const exactly = (shift, count) => ({ kind: "cover", shifts: [shift], min: count, max: count });
const changesOf = ({ changes }) => changes.map(({ nurse, date, to }) => `${nurse} ${Number(date.slice(8))} ${to}`);

describe("Morizawa", () => {
  test("a later key only breaks the ties of an earlier one", () => {
    expect(
      lexicographic(
        [
          [2, 0],
          [1, 9],
          [1, 5],
        ],
        [([a]) => a, ([, b]) => b],
      ),
    ).toEqual([1, 5]);
  });

  test("the ten phases give a clean roster, and say so where there are no late shifts", async () => {
    expect((await ownSolver.fill(caseOf("morizawa-24"), { ...AMPLE, method: "ten-phase" })).breaches).toEqual([]);
    await expect(ownSolver.fill(caseOf("miller-12"), { ...AMPLE, method: "ten-phase" })).rejects.toThrow(
      /evenings and nights.*default method/,
    );
  });

  const recursive = (ward, nurse) =>
    ownSolver.cover(ward, { method: "recursive", options: 3, absence: { nurse, date: "2027-05-02" } });

  test("as in Figure 2: a night nurse takes the day, her night is refilled, and a day off is the next absence", async () => {
    const never = (nurse, shift) => ({ kind: "count", who: [nurse], shifts: [shift], max: 0 });
    const rules = [
      exactly("D", 1),
      exactly("N", 1),
      { kind: "run", shifts: ["work"], max: 2 },
      never("n16", "D"),
      never("n1", "N"),
    ];
    const ward = wardOf({ n1: "D D - D", n19: "- N D -", n16: "N - N N", n22: "- T - -" }, rules);
    expect(changesOf((await recursive(ward, "n1")).options[0])).toEqual(["n19 2 D", "n16 2 N", "n16 3 -", "n22 3 N"]);
  });

  test("a substitute comes from the same module, then by higher skill, and never from training", async () => {
    const nurses = {
      Ada: { groups: ["a"] },
      Bea: { groups: ["b"], skill: 5 },
      Cat: { groups: ["a"], skill: 1 },
      Dee: { groups: ["a"], skill: 3 },
      Eve: { groups: ["a"], skill: 5 },
    };
    const { options } = await recursive(
      wardOf({ Ada: "D D", Bea: "- -", Cat: "- -", Dee: "- -", Eve: "- T" }, [exactly("D", 1)], { nurses }),
      "Ada",
    );
    expect(options.map(changesOf)).toEqual([["Dee 2 D"], ["Cat 2 D"], ["Bea 2 D"]]);
  });

  test("the drill counts each repair, and a sturdier roster has fewer hard ones at no greater cost", async () => {
    const ward = wardOf({ Ada: "D D - D D -", Bea: "- - D - - D" }, [
      exactly("D", 1),
      { kind: "run", shifts: ["work"], max: 2 },
    ]);
    const before = await ownSolver.drill(ward, AMPLE);
    expect(before.absences.map(({ changes }) => changes)).toEqual([1, 1, null, 1, 1, null]);
    expect(new Fragility(ward, cellsIn(ward), 4).value).toBe(10);
    const { roster, cost } = await ownSolver.sturdier(ward, { seconds: 0.5, seed: 1 });
    expect([
      cost,
      check(ward, roster).breaches,
      (await ownSolver.drill({ ...ward, roster }, AMPLE)).easy > before.easy,
    ]).toEqual([0, [], true]);
  });
});

describe("Sakaguchi", () => {
  test("equations 1 to 4", () => {
    const ward = wardOf({ Ada: "N N N -", Bea: "E - - -" }, [], { nurses: { Ada: { skill: 4 }, Bea: { skill: 2 } } });
    // Days off 1 and 3, late shifts 3 and 1, longest stretches 3 and 1, and late skill 6, 4, 4 and 0.
    expect(new Variances(new Ward(ward)).of(cellsIn(ward))).toEqual([1, 1, 1, 4.75]);
  });

  test("equation 5 gives each corner of Table 1 one objective, and every place weights that add up to 1", () => {
    expect([0, 9, 99, 90].map(weightsAt)).toEqual(range(4).map((corner) => range(4).map((k) => Number(k === corner))));
    expect(range(100).map((place) => sum(weightsAt(place)))).toEqual(Array(100).fill(expect.closeTo(1)));
  });

  test("the operators keep cover, and each corner is better than the opposite one in its own objective", () => {
    const ward = new Ward(caseOf("sakaguchi-24"));
    const territory = new Territory(ward, modelFor(ward.problem), new Variances(ward), new Random(1));
    for (const _ of range(40)) territory.breed();
    const { individuals } = territory;
    expect(individuals.flatMap(({ cells }) => outcomeOf(ward, cells).breaches)).toEqual([]);
    expect(
      [0, 9, 99, 90].map((corner, k) => individuals[corner].objectives[k] < individuals[99 - corner].objectives[k]),
    ).toEqual([true, true, true, true]);
  });

  test("all 100 rosters keep rules that the operators know nothing of", async () => {
    const rules = [exactly("D", 1), exactly("N", 1), { kind: "pattern", sequence: [["N"], ["work"]] }];
    const ward = wardOf(Object.fromEntries(range(4).map((k) => [`n${k}`, "- ".repeat(8)])), rules);
    const { options } = await ownSolver.tradeoffs(ward, { ...AMPLE, method: "territorial" });
    expect([
      options.length,
      options.flatMap(({ roster }) => check(ward, roster).breaches),
      options[0].objectives[0],
    ]).toEqual([100, [], 0]);
  });
});

describe("Khalili", () => {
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
      [of("Z1", true), of("Z2"), of("Z3"), of("Z4") / 60, serviceLevel(problem, roster)].map((z) =>
        expect.closeTo(z, 4),
      ),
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
});

describe("Miller and Pierskalla", () => {
  const problem = caseOf("miller-12");

  test("descent does as well as Figure 1, and a low λ trades staffing for the nurses' own patterns", async () => {
    const [even, kind] = [
      await ownSolver.fill(problem, { ...AMPLE, method: "descent" }),
      await ownSolver.fill(problem, { ...AMPLE, method: "descent", lambda: 0.02 }),
    ];
    const burden = ({ roster }) => sum([...burdensOf(problem, roster).values()]);
    expect([even.breaches, daysOffLevel(problem, even.roster).off <= 14]).toEqual([[], true]);
    expect([
      burden(kind) < burden(even),
      daysOffLevel(problem, kind.roster).off > daysOffLevel(problem, even.roster).off,
    ]).toEqual([true, true]);
  });

  test("the paper's special request is granted, though it breaks all her usual rules", async () => {
    const row = "D D D D D D D D - D - - - -".split(" ");
    const usual = [
      { kind: "count", shifts: ["work"], min: 10, max: 10 },
      { kind: "run", shifts: ["work"], min: 2, max: 7 },
    ];
    const asked = row.map((shift, day) => ({
      kind: "request",
      on: [`2027-05-${String(day + 1).padStart(2, "0")}`],
      shifts: [shift],
    }));
    expect(
      (await ownSolver.fill(wardOf({ Ada: row.join(" ") }, [...usual, ...asked]), { ...AMPLE, method: "descent" }))
        .roster.Ada,
    ).toEqual(row);
  });

  test("with the aversion index, the default engine passes a bad pattern round", () => {
    const ward = wardOf({ Ada: "-", Bea: "-", Cat: "-" }, [
      exactly("N", 1),
      { kind: "count", shifts: ["N"], max: 0, weight: 5 },
    ]);
    const months = [];
    for (const _ of range(6))
      months.push(burdensOf(ward, solve(withAversion(ward, aversionIndex(months)), 5000).roster));
    expect(ward.nurses.map(({ id }) => sum(months.map((burdens) => burdens.get(id))))).toEqual([10, 10, 10]);
  });

  test("the cheapest float nurse who can take the shift is offered, unless she is booked", async () => {
    const ward = wardOf({ Ada: "N N" }, [exactly("N", 1)], {
      floats: [{ cost: 90 }, { cost: 10, shifts: ["D"] }, { cost: 50 }],
    });
    const settings = { options: 1, absence: { nurse: "Ada", date: "2027-05-02" } };
    const { options, float } = await ownSolver.cover(ward, settings);
    expect([options[0].newBreaches.length, float.price, float.newBreaches]).toEqual([1, 50, []]);
    expect((await ownSolver.cover(ward, { ...settings, hired: [float.hire] })).float.price).toBe(90);
  });

  test("fewer staff means more gaps and float shifts", async () => {
    const ward = wardOf(Object.fromEntries(range(4).map((k) => [`n${k}`, "- ".repeat(10)])), [
      exactly("D", 3),
      { kind: "count", who: ["n3"], shifts: ["N"], max: 0 },
    ]);
    expect([restaffed(ward, 1).rules[1].who, restaffed(ward, -1).rules[1].who]).toEqual([["n3", "n3 +1"], []]);
    const { outlooks } = await ownSolver.whatIf(ward, { ...AMPLE, staff: [-2, -1, 4], months: 3, absenceRate: 0.1 });
    expect(outlooks.map(({ nurses, gaps, floatShifts }) => [nurses, gaps >= 10, floatShifts > 0])).toEqual([
      [2, true, true],
      [3, false, true],
      [8, false, false],
    ]);
  });
});

describe("Yoshida", () => {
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
});
