/** Builds the product into dist/: the command line, one folder for each Lambda function, and the site. */
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { main as assemble } from "assemblyscript/asc";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const dist = join(root, "dist");
const highsWasm = createRequire(import.meta.url).resolve("highs/runtime");

/** @type {import("esbuild").BuildOptions} */
const common = { absWorkingDir: root, bundle: true, format: "esm", logLevel: "warning" };
/** Some dependencies are CommonJS, and call `require`. */
const REQUIRE =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';
/** @type {import("esbuild").BuildOptions} */
const forNode = {
  ...common,
  platform: "node",
  target: "node20",
  outExtension: { ".js": ".mjs" },
  banner: { js: REQUIRE },
};
/** @type {import("esbuild").BuildOptions} */
const forBrowser = {
  ...common,
  outdir: "dist/site",
  target: "es2022",
  minify: true,
  define: { "process.env.NODE_ENV": '"production"' },
};

rmSync(dist, { recursive: true, force: true });
mkdirSync(join(dist, "site"), { recursive: true });
await Promise.all([
  build({
    ...forNode,
    entryPoints: {
      wardsheet: "infra/cli/main.ts",
      "lambda-thread": "infra/local/lambda-thread.ts",
      "lane-thread": "infra/cli/lane-thread.ts",
      sideload: "infra/local/sideload.ts",
    },
    outdir: "dist",
    splitting: true,
    banner: { js: `#!/usr/bin/env node\n${REQUIRE}` },
    external: ["dynalite", "@aws-sdk/*", "date-holidays", "office-addin-cli"],
  }),
  build({
    ...forNode,
    entryPoints: Object.fromEntries(
      ["jobs", "worker", "questions"].map((name) => [`${name}/index`, `functions/handlers/${name}.ts`]),
    ),
    outdir: "dist/functions",
    mainFields: ["module", "main"],
  }),
  build({
    ...forBrowser,
    splitting: true,
    entryPoints: { pane: "addin/pane/main.tsx", practice: "infra/local/practice/main.tsx" },
  }),
  build({ ...forBrowser, format: "iife", entryPoints: { frame: "infra/local/practice/frame.ts" } }),
]);

const rows = join(root, "functions/solver/rows");
const { error, stderr } = await assemble([
  join(rows, "assembly/backward.ts"),
  ...["--outFile", join(rows, "backward.wasm"), "-O3", "--enable", "simd", "--importMemory", "--runtime", "stub"],
]);
if (error) throw new Error(String(stderr), { cause: error });
for (const folder of [".", "functions/questions", "functions/worker"]) {
  copyFileSync(highsWasm, join(dist, folder, "highs.wasm"));
  copyFileSync(join(rows, "backward.wasm"), join(dist, folder, "backward.wasm"));
}
cpSync(join(root, "addin/pane/icons"), join(dist, "site"), { recursive: true });
copyFileSync(join(root, "infra/local/practice/practice.html"), join(dist, "site/practice.html"));
const pane = readFileSync(join(root, "addin/pane/pane.html"), "utf8");
writeFileSync(join(dist, "site/pane.html"), pane);
// The practice page shows the same pane, with Office.js from its package and a stand-in for Excel.
writeFileSync(
  join(dist, "site/practice-pane.html"),
  pane.replace(/<script src="https:[^"]*">/, '<script src="frame.js"></script><script src="office-js/office.js">'),
);
writeFileSync(join(dist, "built"), "");
