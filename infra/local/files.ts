import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, extname, join, sep } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
};
const OFFICE_JS_PREFIX = "/office-js/";
const PRACTICE_PREFIX = "/practice/";

const officeJsFolder = (): string =>
  join(dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/package.json")), "dist");

/** A file of the pane, of the practice page, or of the Office.js package that it uses. Nothing outside them is served. */
export async function staticFile(dist: string, path: string): Promise<{ type: string; bytes: Buffer } | undefined> {
  const [root, rest] = path.startsWith(OFFICE_JS_PREFIX)
    ? [officeJsFolder(), path.slice(OFFICE_JS_PREFIX.length).toLowerCase()]
    : path === "/" || path.startsWith(PRACTICE_PREFIX)
      ? [join(dist, "practice"), path.slice(PRACTICE_PREFIX.length) || "practice.html"]
      : [join(dist, "site"), path];
  const file = join(root, rest);
  const type = TYPES[extname(file)];
  if (!type || !file.startsWith(root + sep)) return undefined;
  return readFile(file).then(
    (bytes) => ({ type, bytes }),
    () => undefined,
  );
}
