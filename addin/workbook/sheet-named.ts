import { Refusal } from "../texts/refusal.ts";
import type { Book, Sheet } from "./port.ts";

export function sheetNamed({ sheets }: Book, name: string): Sheet {
  const sheet =
    sheets.find((one) => one.name === name) ??
    sheets.find((one) => one.name.trim().toLowerCase() === name.trim().toLowerCase());
  if (!sheet)
    throw new Refusal((t) =>
      t.noSuchSheet(
        name,
        sheets.filter(({ hidden }) => !hidden).map((one) => one.name),
      ),
    );
  return sheet;
}
