import { keyOf } from "../ward/spelling.ts";

/** A request that leaves a choice: "not N", or "D or off". */
export interface Wish {
  marks: string[];
  avoid: boolean;
}

const NOT_BEFORE = /^(?:(?:not?|non|nie|keine?|nicht|sin|pas de|bez)[\s-]+|[!≠¬]|不要|不上|禁)\s*(.+)$/i;
const NOT_AFTER = /^(.+?)\s*(?:제외|불가|금지|빼고|以外|不可|禁止|なし|無し|NG|×|✕)$/i;
const OR = /\s*(?:[/|,、]|\bor\b|\boder\b|\blub\b|\bou\b|\so\s|又は|または|か|或|또는|이나)\s*/i;

/** The wish in a cell, if its text is one and `isMark` knows every mark in it. */
export function wishIn(text: string, isMark: (mark: string) => boolean): Wish | undefined {
  const plain = text.normalize("NFKC").trim();
  const refused = (NOT_BEFORE.exec(plain) ?? NOT_AFTER.exec(plain))?.[1];
  const spaced = (refused ?? plain).split(OR);
  // In a narrow cell the spaces are left out: `DorOFF`.
  const marks = spaced.every(isMark) ? spaced : (refused ?? plain).split(/(?<=\P{Ll})or(?=\P{Ll})/u);
  const isWish =
    (refused !== undefined || marks.length > 1) && marks.every((mark) => keyOf(mark) !== "" && isMark(mark));
  return isWish ? { marks, avoid: refused !== undefined } : undefined;
}
