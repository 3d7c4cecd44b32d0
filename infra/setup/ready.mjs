/** Installs and builds whatever is missing or stale. It runs before any dependency is there, so it is plain JavaScript. */
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/**
 * Its output goes to standard error, so that standard output holds only the product's own.
 * @type {(command: string, args: string[], shell?: boolean) => void}
 */
function run(command, args, shell = false) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json") - 2000)
  run("npm", ["ci", "--ignore-scripts", "--include=dev"], process.platform === "win32");

const sources = ["shared", "functions", "addin", "infra"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, String(file))),
);
if ([...sources, "package-lock.json"].some((path) => changedAt(path) > changedAt("dist/built")))
  run(process.execPath, ["infra/setup/build.mjs"]);
