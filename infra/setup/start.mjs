/** `npm start`: with no arguments it serves; otherwise it is the command line. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./ready.mjs";

// npm runs scripts from the project's root; her paths are relative to where she typed.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2 || /^--(port|data|no-open)/.test(process.argv[2] ?? ""))
  process.argv.splice(2, 0, "serve");
await import(pathToFileURL(join(root, "dist/wardsheet.mjs")).href);
