import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { fixturePath } from "../support/wards.ts";
import { benchCover } from "./cover.ts";
import { benchFill, benchMemory } from "./fill.ts";
import { benchLearning, benchSheets } from "./sheets.ts";

const SUITES = {
  sheets: benchSheets,
  cover: benchCover,
  memory: benchMemory,
  fill: benchFill,
  learning: benchLearning,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: "string" },
    pace: { type: "string", default: "1" },
    only: { type: "string", default: Object.keys(SUITES).join() },
  },
});
const options = { cases: values.cases ?? positionals[0] ?? fixturePath("cases"), pace: Number(values.pace) };
const suites = values.only.split(",");
if (!(options.pace > 0) || suites.some((name) => !SUITES[name])) {
  console.error(`Usage: npm run bench -- [FOLDER] [--pace FACTOR] [--only ${Object.keys(SUITES)}]`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, pace ${options.pace}`);
for (const name of suites) await SUITES[name](options);
