import { expect, test } from "vitest";
import { withAbsence } from "../../shared/ward/absence.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { wardOf } from "../support/wards.ts";

const ward = wardOf({ Ada: "D -", Bea: "- D" }, []);

test.each([
  [{ start: "2027-02-30" }, /^start: '2027-02-30' is not a date/],
  [{ nurses: [{ id: "Ada" }, { id: "Ada" }] }, /^nurses\[1\]: the id 'Ada' is used twice/],
  [
    { rules: [{ kind: "cover", who: ["Adda"], min: 1 }] },
    /^rules\[0\]: there is no nurse or group 'Adda'. Did you mean 'Ada'/,
  ],
  [{ rules: [{ kind: "pattern", sequence: [["N"], ["Nn"]] }] }, /no shift 'Nn'. Did you mean 'N'/],
  [{ rules: [{ kind: "cover", on: ["Monday"], min: 1 }] }, /no kind of day 'Monday'/],
  [{ rules: [{ kind: "cover", min: 3, max: 2 }] }, /min 3 is above max 2/],
  [{ rules: [{ kind: "cover", minimum: 3 }] }, /^rules\[0\]: .*minimum/],
  [{ rules: [{ kind: "kover" }] }, /^rules\[0\].kind/],
  [{ fixed: [{ nurse: "Ada", date: "2027-06-01", shift: "D" }] }, /^fixed\[0\]: 2027-06-01 is outside the roster/],
  [{ roster: { Ada: ["D"], Bea: ["D", "D"] } }, /^roster.Ada: has 1 days, not 2/],
  [{ format: 2 }, /format 2.*Update Wardsheet/],
])("%j is refused by its place", (change, message) => {
  expect(() => parseProblem({ ...ward, ...change })).toThrow(message);
});

test.each([
  [{ nurse: "Cy", date: "2027-05-01" }, /no nurse 'Cy'. Use one of: Ada, Bea/],
  [{ nurse: "Ada", date: "2027-05-09" }, /outside the roster/],
  [{ nurse: "Ada", date: "2027-05-02", until: "2027-05-01" }, /before it starts/],
])("the absence %j is refused", (absence, message) => {
  expect(() => withAbsence(ward, absence)).toThrow(message);
});
