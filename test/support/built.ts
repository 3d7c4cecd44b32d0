import { fileURLToPath } from "node:url";

/** `npm test` builds it first. */
export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
