import { expect, test } from "vitest";
import { withAbsence } from "../../../shared/ward/absence.ts";
import { check } from "../../../shared/ward/check.ts";
import { broken, problemFor, rule } from "../../support/rule-month.ts";

test("rest is reckoned from the shifts' times, across the month's edge", () => {
  expect(broken({ Ada: "E | D D E D" }, [rule("rest", { min: 11 })])).toEqual(["Ada 3", "Ada 6"]);
});

test("a run that leave, sickness or joining cuts short is not too short", () => {
  const rows = { Ada: "- N S -", Bea: "AL N - -", Cy: ". N - -", Di: "- N - -" };
  expect(broken(rows, [rule("run", { shifts: ["N"], min: 2 })])).toEqual(["Di 5"]);
});

test("nor is one that the absence being covered cuts short", () => {
  const problem = problemFor({ Ada: "- N N -" }, [rule("run", { shifts: ["N"], min: 2 })]);
  const absent = withAbsence(problem, { nurse: "Ada", date: "2027-05-05" });
  expect(check(absent, absent.roster).breaches).toEqual([]);
});

test("leave does not make her days off too many in a row, and a typed day off does", () => {
  expect(broken({ Ada: "- AL AL -", Bea: "- R - D" }, [rule("run", { shifts: ["off"], max: 2 })])).toEqual(["Bea 5"]);
});

test("a sick day is no day off in a sequence", () => {
  const rows = { Ada: "N - D", Bea: "N S D", Cy: "N R D" };
  expect(broken(rows, [rule("pattern", { sequence: [["(night)"], ["off"], ["(day)"]] })])).toEqual(["Ada 5", "Cy 5"]);
});

test("a standard pattern holds on its days, unless she is away", () => {
  const follows = rule("follows", { sequence: [["work"], ["work"]], on: ["Tue"] });
  expect(broken({ Ada: "D D -", Bea: "D - -", Cy: "D AL -", Di: "D R -" }, [follows])).toEqual(["Bea 4", "Di 4"]);
});

test("a second cell that continues any night follows each of them, with no rest needed between", () => {
  const marks = [
    { id: "N1", role: "night", start: "16:00", end: "24:00" },
    { id: "N2", role: "night", start: "20:00", end: "24:00" },
    { id: "M", role: "morning", start: "00:00", end: "09:00", continues: "(night)" },
    { id: "-", role: "off" },
  ];
  const rows = { Ada: "N1 M -", Bea: "N2 M -", Cy: "N2 - -", Di: "- M -" };
  expect(broken(rows, [rule("rest", { min: 11 })], { marks })).toEqual(["Cy 4", "Di 4"]);
  expect(problemFor(rows, [], { marks }).shifts[2].continues).toBe("N1");
});
