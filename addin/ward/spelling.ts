import { memo } from "../../shared/memo.ts";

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
