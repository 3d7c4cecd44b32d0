/** Bundles the benchmarks as the product is bundled, so that they time the same code, and runs them. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
// Two folders down, like the sources, so that their relative paths hold.
const outfile = here("../../node_modules/.cache/wardsheet-bench.mjs");
await build({
  entryPoints: [here("main.ts")],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
});
process.exit(
  spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: "inherit", cwd: process.env.INIT_CWD })
    .status ?? 1,
);
