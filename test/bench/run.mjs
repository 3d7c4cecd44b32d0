/** Bundles the benchmarks as the product is bundled, so that they time the same code, and runs them. */
import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
// Two folders down, like the sources, so that their relative paths hold.
const outdir = here("../../node_modules/.cache");
await build({
  entryPoints: { "wardsheet-bench": here("main.ts"), "lane-thread": here("../../infra/cli/lane-thread.ts") },
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
});
copyFileSync(here("../../dist/backward.wasm"), `${outdir}/backward.wasm`);
process.exit(
  spawnSync(process.execPath, [`${outdir}/wardsheet-bench.mjs`, ...process.argv.slice(2)], {
    stdio: "inherit",
    cwd: process.env.INIT_CWD,
  }).status ?? 1,
);
