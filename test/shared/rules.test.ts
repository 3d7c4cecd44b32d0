import { expect, test } from "vitest";
import { check } from "../../shared/ward/check.ts";
import { breaches, caseOf, SHIFTS, wardOf } from "../support/wards.ts";

test("cover counts a nurse short or over, on the days that it names", () => {
  const rule = { kind: "cover", shifts: ["D"], on: ["restday"], min: 1, max: 1 };
  expect(breaches(wardOf({ Ada: "D - - -", Bea: "D - - -" }, [rule], { holidays: ["2027-05-04"] }))).toEqual([
    "1 ×1",
    "2 ×1",
    "4 ×1",
  ]);
});

test("skill is short by the crew's summed shortfall, and an empty crew is never short", () => {
  const nurses = { Ada: { skill: 1 }, Bea: { skill: 0.5 } };
  expect(
    breaches(wardOf({ Ada: "D -", Bea: "D -" }, [{ kind: "skill", shifts: ["D"], average: 1.3 }], { nurses })),
  ).toEqual(["1 ×1.1"]);
});

test("nobody is her own mentor", () => {
  expect(
    breaches(
      wardOf({ Ada: "N N", Bea: "N D" }, [{ kind: "mentor", who: ["Ada"], mentors: ["Ada", "Bea"], shifts: ["N"] }]),
    ),
  ).toEqual(["Ada 2 ×1"]);
});

test("a count in minutes adds up the shifts' lengths", () => {
  expect(breaches(wardOf({ Ada: "D N -" }, [{ kind: "count", shifts: ["work"], unit: "minutes", max: 1000 }]))).toEqual(
    ["Ada ×80"],
  );
});

test("a sick day is credited to her totals, and not to cover", () => {
  const fixed = [{ nurse: "Ada", date: "2027-05-01", shift: "A", credit: "D" }];
  const rules = [
    { kind: "count", shifts: ["D"], min: 2 },
    { kind: "cover", shifts: ["D"], min: 1 },
  ];
  expect(breaches(wardOf({ Ada: "A D" }, rules, { fixed }))).toEqual(["1 ×1"]);
});

test("a Saturday and its Sunday are one weekend", () => {
  expect(
    breaches(wardOf({ Ada: "D D - - - - - - -", Bea: "D - - - - - - - D" }, [{ kind: "weekends", max: 1 }])),
  ).toEqual(["Bea ×1"]);
});

test("a run reaches back into last month", () => {
  expect(breaches(wardOf({ Ada: "D D | D D -" }, [{ kind: "run", shifts: ["work"], max: 2 }]))).toEqual([
    "Ada 1 ×1",
    "Ada 2 ×1",
  ]);
});

test("a run whose start is unknown, or that is still open, is never too short", () => {
  expect(breaches(wardOf({ Ada: "D - D - D" }, [{ kind: "run", shifts: ["work"], min: 3 }]))).toEqual(["Ada 4 ×2"]);
});

test("a night on the last day of April rules out a day shift on the first of May", () => {
  expect(breaches(wardOf({ Ada: "N | D - -" }, [{ kind: "pattern", sequence: [["N"], ["D"]] }]))).toEqual(["Ada 1 ×1"]);
});

test("a soft request costs its weight for each day refused", () => {
  const ward = wardOf({ Ada: "D N -" }, [
    { kind: "request", shifts: ["off"], weight: 10 },
    { kind: "request", shifts: ["N"], avoid: true, weight: 3 },
  ]);
  expect(check(ward, ward.roster)).toMatchObject({ cost: 23, breaches: [] });
});

test("rest runs from the end of one shift to the start of the next, across days off", () => {
  const rows = { Ada: "E D D - D", Bea: "N - D - -" };
  expect(breaches(wardOf(rows, [{ kind: "rest", hours: 11 }]))).toEqual(["Ada 2 ×1"]);
  expect(breaches(wardOf(rows, [{ kind: "rest", shifts: ["N"], hours: 25 }]))).toEqual(["Bea 3 ×1"]);
});

test("the two halves of one night need no rest between them", () => {
  const shifts = [
    ...SHIFTS,
    { id: "I", start: "16:30", end: "24:00" },
    { id: "O", start: "00:00", end: "09:00", continues: "I" },
  ];
  expect(breaches(wardOf({ Ada: "I O -", Bea: "E O -" }, [{ kind: "rest", hours: 11 }], { shifts }))).toEqual([
    "Bea 2 ×1",
  ]);
});

test("a rolling window counts last month's hours", () => {
  expect(breaches(wardOf({ Ada: "N N | D - D" }, [{ kind: "window", days: 3, hours: 24 }]))).toEqual(["Ada 1 ×4"]);
});

test("the night-hours mean leaves out those with few night hours", () => {
  // Ada has 30 hours in the band and Bea 20. Cy's 6 do not count.
  const ward = wardOf({ Ada: "N N N", Bea: "N N -", Cy: "E D D" }, [{ kind: "nightHours", hours: 24 }]);
  expect(check(ward, ward.roster).breaches).toEqual([{ rule: 0, found: 25, amount: 2 }]);
});

test("she works neither before she joins nor after she leaves", () => {
  expect(breaches(wardOf({ Ada: "D D D D" }, [{ kind: "employed", from: "2027-05-02", until: "2027-05-03" }]))).toEqual(
    ["Ada 1 ×1", "Ada 4 ×1"],
  );
});

test("each shift over her share costs more than the last, and what she carries lowers the share", () => {
  const rule = { kind: "fair", shifts: ["N"], share: 1, carried: [{ nurse: "Bea", amount: 1 }] };
  expect(breaches(wardOf({ Ada: "N N N", Bea: "N - -", Cy: "N - -" }, [rule]))).toEqual(["Ada ×3", "Bea ×1"]);
});

test("a period reaches back into last month, and ends only on the days that it names", () => {
  const rule = { kind: "period", days: 3, on: ["Sat", "Tue"], min: 1, max: 2 };
  expect(breaches(wardOf({ Ada: "D D | D - - -" }, [rule]))).toEqual(["Ada 1 ×1", "Ada 4 ×1"]);
});

test("a routine reads as a request does", () => {
  expect(breaches(wardOf({ Ada: "D N" }, [{ kind: "routine", shifts: ["D"] }]))).toEqual(["Ada 2 ×1"]);
});

test("a crew is apart by each pair on different shifts", () => {
  const rule = { kind: "together", either: [["D"], ["N"]] };
  expect(breaches(wardOf({ Ada: "D D", Bea: "D N", Cy: "E N" }, [rule]))).toEqual(["2 ×2"]);
});

test("weekends running take in last month's, and a Friday's shift that is named", () => {
  const rule = { kind: "weekends", among: 2, max: 1, eve: ["N"] };
  expect(breaches(wardOf({ Ada: "D - - - - - N | - -", Bea: "D - - - - - E | - -" }, [rule]))).toEqual(["Ada 2 ×1"]);
});

test("a fixed cell must hold, and a fixedOnly shift appears nowhere else", () => {
  expect(breaches(wardOf({ Ada: "D T" }, [], { fixed: [{ nurse: "Ada", date: "2027-05-01", shift: "N" }] }))).toEqual([
    "Ada 1 ×1",
    "Ada 2 ×1",
  ]);
});

test.each(["morizawa-24", "two-shift-30", "twelve-hour-22"])("the published roster of %s keeps its rules", (name) => {
  expect(breaches(caseOf(`absences/${name}`))).toEqual([]);
});
