import { expect, test } from "vitest";
import { range } from "../../../../shared/lists.ts";
import { fillSheet } from "../../../support/books.ts";
import { DAYS, deal, learnedFrom, NAMES, rulesOf, workbookWith } from "../../../support/dealt-ward.ts";

const cycleOf = (text) => text.replaceAll("-", "OFF").split(/\s+/);
const EIGHT_DAYS = cycleOf("D D N N - - - -");
const SIX_WEEKS = cycleOf(`D D D - - N N
  N - - D D - -
  - D D N N - -
  D - - - D D D
  - N N - - - -
  - - - D - D D`);

/** Each person is `gap` days further on than the one before her. */
const rotating = (cycle, people, gap, first = 0) =>
  Object.fromEntries(
    NAMES.slice(0, people).map((name, k) => [
      name,
      range(DAYS).map((day) => cycle[(first + day + gap * k) % cycle.length]),
    ]),
  );

test("two people's rotation is theirs alone", async () => {
  const theirs = rotating(EIGHT_DAYS, 2, 3);
  const ward = await learnedFrom(deal({ given: ({ name, day }) => theirs[name]?.[day] }));
  expect(rulesOf(ward, "rotation").map(({ who, cycle }) => [who, cycle.flat().join(" ")])).toEqual([
    [["Ada", "Bea"], "D D N N off off off off"],
  ]);
});

test("a rota of six weeks is pieced together from four, and carries on in phase", async () => {
  const { result } = await fillSheet(workbookWith(rotating(SIX_WEEKS, 6, 7)), "Next", { steps: 300_000 });
  expect(result.roster).toEqual(rotating(SIX_WEEKS, 6, 7, DAYS));
});

test("a rotation resumes where it would have been, after leave that ended the month", async () => {
  const rows = rotating(EIGHT_DAYS, 8, 1);
  rows.Ada.fill("AL", DAYS - 9);
  const { result } = await fillSheet(workbookWith(rows), "Next", { steps: 300_000 });
  expect(result.roster).toEqual(rotating(EIGHT_DAYS, 8, 1, DAYS));
});

test.each([
  ["17 days that come round less than twice", "D D D - - - D D D D - - D D D - -", []],
  ["a fortnight with a slip in it", "D D - - - - N N - - D D - -", [18]],
])("in one person's row, this is no rotation: %s", async (_, text, slips) => {
  const { Ada } = rotating(cycleOf(text), 1, 0);
  for (const day of slips) Ada[day] = "D";
  const ward = await learnedFrom(deal({ given: ({ name, day }) => (name === "Ada" ? Ada[day] : undefined) }));
  expect(rulesOf(ward, "rotation")).toEqual([]);
});
