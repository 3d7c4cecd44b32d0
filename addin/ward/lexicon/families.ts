import { memo } from "../../../shared/memo.ts";
import { folded, keyOf } from "../spelling.ts";
import { monthOfWord } from "./calendar-words.ts";

/** The same for a word however it is numbered or dated: `TOIL 1`, `TOIL(Jan)`, `Jan TOIL`. Codes such as `N1` stay apart. */
export const familyOf = memo((mark: string): string => {
  const words = mark
    .normalize("NFKC")
    .replace(/\d+\s*[月월]/g, " ")
    .split(/[^\p{L}\p{M}]+/u);
  const stem = keyOf(words.filter((word) => word.length < 3 || !monthOfWord(folded(word))).join(""));
  return stem.length >= (/^\p{ASCII}*$/u.test(stem) ? 3 : 2) ? stem : keyOf(mark);
});
