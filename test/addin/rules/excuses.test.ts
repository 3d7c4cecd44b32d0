import { expect, test } from "vitest";
import { broken, problemFor, rule } from "../../support/rule-month.ts";

const nights = rule("count", { shifts: ["N"], min: 2, max: 3 });
const fair = rule("fair", { shifts: ["N"], importance: "low" });
const noNights = (fields = {}) => rule("avoids", { who: ["Fay"], shifts: ["N"], ...fields });

test("Fay's 'no nights' excuses her from the ward's nights, and nobody else", () => {
  const rows = { Fay: "D D D D", Gil: "D D D D" };
  expect(broken(rows, [nights, noNights()])).toEqual(["Gil"]);
  expect(broken(rows, [nights, noNights({ importance: "high" })])).toEqual(["Gil"]);
  expect(broken(rows, [nights, noNights({ importance: "low" })])).toEqual(["Fay", "Gil"]);
  expect(broken(rows, [nights, noNights({ on: ["Mon"] })])).toEqual(["Fay", "Gil"]);
});

test("the fair share is worked out among the others", () => {
  const rows = { Fay: "D D D D | ? ? ? ?", Gil: "N N D D | ? ? ? ?", Hal: "D D N N | ? ? ? ?" };
  expect(problemFor(rows, [fair, noNights()]).rules[0]).toMatchObject({ who: ["Gil", "Hal"], share: 2 });
});

test("somebody who works only nights is not held to the ward's share of them, but is to its runs", () => {
  const rules = [nights, rule("run", { shifts: ["N"], max: 3 }), rule("only", { who: ["Fay"], shifts: ["N"] })];
  expect(broken({ Fay: "N N N N" }, rules)).toEqual(["Fay 6"]);
});

test("two rules of her own that clash are both kept", () => {
  expect(broken({ Fay: "D D", Gil: "D D" }, [{ ...nights, who: ["Fay"] }, noNights()])).toEqual(["Fay"]);
});

test("her own bound replaces the ward's where it is looser or contradicts it, and the other bound stays", () => {
  const rows = { Fay: "N N N N -", Gil: "N - - - -", Hal: "N - - - -" };
  const own = (who, max) => rule("count", { who: [who], shifts: ["(night)"], max });
  expect(broken(rows, [nights, own("Fay", 5), own("Gil", 1), own("Hal", 5)])).toEqual(["Hal"]);
  const runs = [rule("run", { max: 2 }), rule("run", { who: ["Fay"], max: 3 })];
  expect(broken({ Fay: "D D D -", Gil: "D D D -" }, runs)).toEqual(["Gil 5"]);
});

test("a part-timer's hours a week replace the ward's least number of shifts", () => {
  const rules = [
    rule("count", { shifts: ["work", "leave"], min: 20, days: 28 }),
    rule("weekHours", { who: ["Fay"], max: 16 }),
  ];
  expect(broken({ Fay: "D D - - - - -", Gil: "D D - - - - -" }, rules)).toEqual(["Gil"]);
});

test("a rotation excuses from the ward's rules that it contradicts, and from no others", () => {
  const rules = [
    rule("rotation", { cycle: [["D"], ["D"], ["D"], ["off"]], importance: "high" }),
    rule("run", { max: 2, importance: "high" }),
    rule("wholeWeekends", {}),
    rule("freeWeekends", { min: 1 }),
    rule("pattern", { sequence: [["N"], ["D"]] }),
  ];
  expect(broken({ Fay: "D D D - D | D D - D D D -" }, rules)).toEqual([]);
  expect(broken({ Fay: "D D D - D | D D N D D D -" }, rules)).toEqual(["Fay 6", "Fay 5"]);
});

test("only a Must of her own excuses her from a Must about rest", () => {
  const under = (importance) => [
    rule("rotation", { cycle: [["D"], ["D"], ["D"], ["off"]], importance }),
    rule("run", { max: 2 }),
  ];
  const rows = { Fay: "D D D - D | D D - D D D -" };
  expect([broken(rows, under("must")), broken(rows, under("high"))]).toEqual([[], ["Fay 4", "Fay 8"]]);
});

test("fixed days excuse her from alternate weekends", () => {
  const both = "- - - - - D - - - - - - D -";
  const rules = [rule("always", { who: ["Fay"], on: ["Sat"] }), rule("alternateWeekends", {})];
  expect(broken({ Fay: both, Gil: both }, rules)).toEqual(["Gil 16"]);
});

test("nobody is excused from staffing", () => {
  expect(broken({ Fay: "D" }, [rule("cover", { shifts: ["N"], min: 1 }), noNights()])).toEqual(["3"]);
});

test("a breach that her own rule has no part in is not excused", () => {
  expect(broken({ Fay: "T T T" }, [rule("run", { max: 2 }), noNights()])).toEqual(["Fay 5"]);
});
