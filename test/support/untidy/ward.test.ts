import { describe, expect, test } from "vitest";
import { range } from "../../../shared/lists.ts";
import { slipsIn } from "./slips.ts";
import { judgeCover, judgeFill } from "./verdicts.ts";
import { untidyWard } from "./ward.ts";
import { monthIn, workbookOf } from "./workbook.ts";

describe.each(range(12).map((k) => k + 1))("untidy ward %i", (seed) => {
  const ward = untidyWard(seed);
  const { habits, months, next, hers } = ward;

  test("its finished months keep its habits, bar the planted exceptions", () => {
    for (const [k, month] of months.entries()) {
      expect(slipsIn(habits, month, { before: months[k - 1] })).toEqual(month.exceptions);
      expect(month.exceptions.length).toBeLessThanOrEqual(2);
    }
  });

  test("its next month holds no shift, and can be filled without a slip", () => {
    const typed = Object.values(next.rows).flat().filter(Boolean);
    expect(typed.filter((mark) => habits.work.includes(mark))).toEqual([]);
    expect(judgeFill(ward, next).usable).toBe(false);
    expect(judgeFill(ward, hers)).toEqual({ usable: true, slips: [] });
  });

  test("each absence can be covered", () => {
    expect(ward.absences.map((absence) => judgeCover(ward, absence, absence.hers).good)).toEqual([true, true]);
  });

  test("its workbook holds its months", async () => {
    const file = workbookOf(ward);
    for (const month of [...months, next]) expect((await monthIn(file, ward, month)).rows).toEqual(month.rows);
  });
});

test("a seed always gives the same ward", () => {
  expect(untidyWard(8)).toEqual(untidyWard(8));
});
