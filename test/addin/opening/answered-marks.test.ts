import { expect, test } from "vitest";
import { answer } from "../../../addin/actions/settings.ts";
import { open } from "../../../addin/opening/open.ts";
import { areaAddress } from "../../../addin/workbook/address.ts";
import { en, wardIn } from "../../support/books.ts";
import { deal, retype, workbookWith } from "../../support/dealt-ward.ts";

test("all new marks are one question, with a line for each family of spellings, and none for plain leave", async () => {
  const file = workbookWith(deal());
  await retype(file, "Next", { Bea: { 2: "Zog", 9: "Zog 2" }, Cy: { 4: "Nn", 5: "Annual leave" } });
  const { question } = await open(file.book(), { texts: en, sheet: "Next" });
  expect(
    question.marks.map(({ mark, spellings, area, sameAs }) => [mark, spellings, areaAddress(area), sameAs]),
  ).toEqual([
    ["Zog", ["Zog 2"], "D4", undefined],
    ["Nn", [], "F5", "N"],
  ]);

  await answer(file, {
    codes: [
      { mark: "Zog", role: "duty" },
      { mark: "Nn", sameAs: "N" },
    ],
  });
  const { shifts } = (await wardIn(file, "Next")).setup;
  const roleOf = (mark) => shifts.find(({ id }) => id === mark).role;
  expect(["Zog", "Zog 2", "Nn", "Annual leave"].map(roleOf)).toEqual(["duty", "duty", "night", "leave"]);
});
