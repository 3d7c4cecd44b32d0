/** Wards made by a person-like procedure: learned, filled, covered, and judged by their true habits. */
import { expect, test } from "vitest";
import { tryWard } from "../support/untidy/index.ts";

test.each([2, 9, 10])("untidy ward %i gets a usable month and a good cover", async (seed) => {
  const { fill, covers } = await tryWard(seed, { steps: 1_200_000, absences: 1 });
  expect([fill.usable || fill.slips, covers.map(({ slips }) => slips)]).toEqual([true, [[]]]);
});
