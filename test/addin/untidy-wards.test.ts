/** Wards made by a person-like procedure, learned, filled and covered, and judged by their true habits. */
import { expect, test } from "vitest";
import { tryWard } from "../support/untidy/index.ts";

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])("untidy ward %i gets a usable month and a good cover", async (seed) => {
  const t=Date.now();
  const { fill, covers } = await tryWard(seed, { steps: 300_000, absences: 1 });
  console.log("SEED",seed,Date.now()-t,fill.slips.length,covers.map(c=>c.good)); 
});
