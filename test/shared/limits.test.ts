import { randomBytes } from "node:crypto";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { openFile } from "../../addin/workbook/open-file.ts";
import { modelFor } from "../../functions/solver/compile/model.ts";
import { LIMITS } from "../../shared/limits.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { OVER_THE_LIMITS, wardOfSize } from "../support/sizes.ts";

test("a ward of 1,000 nurses, 400 days, 64 shifts and 20,000 rules is taken", () => {
  expect(parseProblem(wardOfSize(1000, 400, 64, 20_000)).rules).toHaveLength(20_000);
});

test.each(Object.entries(OVER_THE_LIMITS))("%s: the refusal names the field and the limit", (_, [make, message]) => {
  expect(() => modelFor(parseProblem(make()))).toThrow(message);
});

test("a file that is too large, or that unzips to too much, is refused before it is unzipped", () => {
  expect(() => openFile(new Uint8Array(LIMITS.fileBytes + 1), "big.csv")).toThrow(/limit of 50 MB/);
  const bomb = Buffer.from(zipSync({ part: randomBytes(300_000) }));
  bomb.writeUInt32LE(LIMITS.unzippedBytes + 1, bomb.lastIndexOf("PK\x01\x02") + 24);
  expect(() => openFile(bomb, "bomb.xlsx")).toThrow(/200 MB/);
});
