import type { Role } from "../ward/marks.ts";
import type { Area } from "../workbook/address.ts";

/** The one thing that she must tell us before the sheet can be used. `area` is what it is about. */
export type Question = { sheet: string; area?: Area } & (
  | { kind: "empty" }
  | { kind: "grid"; rosterSheets: string[] }
  | { kind: "firstDate"; options: string[]; basis: string }
  | { kind: "blank" }
  | { kind: "preset"; people: number }
  | { kind: "code"; mark: string; known: string[]; sameAs?: string | undefined; role?: Role | undefined }
);
