import { memo } from "../../shared/memo.ts";
import { DAY_MINUTES, timeOf } from "../../shared/ward/shift.ts";
import type { Cell } from "../workbook/port.ts";
import { isTimeFormat } from "../workbook/serial.ts";

/** A cell's text as it stands. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell?.value !== "number") return String(cell?.value ?? "");
  if (isTimeFormat(cell.format)) return timeOf(Math.round(cell.value * DAY_MINUTES) % (DAY_MINUTES + 1));
  return String(Number(cell.value.toPrecision(15)));
}

const INVISIBLE = /\p{Cf}|\ufe0e|\ufe0f/gu;

/** Without stray spaces and invisible characters at its ends. */
export const trimmed = memo((text: string): string => text.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, ""));

/** Half-width, lower-case and without accents on Latin letters: for looking words up. */
export const folded = (text: string): string =>
  trimmed(text)
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("ł", "l");

/** The same for all the ways in which people type one mark or name: width, case, spaces, a last full stop, and look-alike signs. */
export const keyOf = memo((text: string): string =>
  text
    .replace(INVISIBLE, "")
    .normalize("NFKC")
    .toUpperCase()
    .replace(/\s+/g, "")
    .replace(/[\u2010-\u2015\u2212\u2500]|^ー$/g, "-")
    .replace(/(?<=\p{L})\.$/u, "")
    .replace(/[〇◯]/g, "○")
    .replace(/[✕✖╳]/g, "×")
    .replace(/[·•]/g, "・")
    .replace(/[‘’]/g, "'"),
);

export const isNumeric = memo((text: string): boolean => /^[-+]?\d+([.,]\d+)?%?$/.test(keyOf(text)));

export const numberOf = (text: string): number => Number.parseFloat(keyOf(text).replace(",", "."));

export const hasLetters = (text: string): boolean => /\p{L}/u.test(text);
