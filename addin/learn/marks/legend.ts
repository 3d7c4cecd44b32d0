import { timeOf } from "../../../shared/ward/shift.ts";
import { roleOfTimes, roleOfWords, timesIn } from "../../ward/lexicon/dictionary.ts";
import type { Role } from "../../ward/marks.ts";
import { keyOf } from "../../ward/spelling.ts";

export interface LegendEntry {
  mark: string;
  meaning: string;
  role: Role;
  start?: string;
  end?: string;
}

/** By the mark's key; "" for what a blank means. */
export type Legend = ReadonlyMap<string, LegendEntry>;

const LONGEST_MARK = 6;
const DEFINITION = /(?<=^|[\s,、;(（/])([^\s:=：＝…,、;(（]{1,12})\s*[:=：＝…]+\s*(?!\d\d(?![\d:：]))/g;
const A_BLANK =
  /(?:空欄|空白|無印|빈\s?칸|공란|blanks?|empty|leer)(?: cells?)?\s*(?:[:=：＝はは은]|means?|is|are)\s*([^。.,、;]{1,16})/i;

/** Pairs of a mark and its explanation in one cell: `N: night  D: day`, or `N 19:30-08:00   AL annual leave`. */
function pairsIn(text: string): [string, string][] {
  const found = [...text.matchAll(DEFINITION)];
  const defined = found.map((match, k): [string, string] => [
    match[1]!,
    text.slice(match.index + match[0].length, found[k + 1]?.index).split(/\s{2,}|　|\n/)[0]!,
  ]);
  const spaced = text.split(/\s{2,}|　|[,、;\n|]/).flatMap((piece): [string, string][] => {
    const [, mark, meaning] = /^\s*(\S+?)(?:\s+[-–]?\s*|[(（])(\S.*)$/.exec(piece) ?? [];
    return mark && mark.length <= 3 && !/[:=：＝]/.test(mark) && /^\P{Ll}+$/u.test(mark) ? [[mark, meaning!]] : [];
  });
  return [...defined, ...spaced];
}

function entryOf(mark: string, explanation: string): LegendEntry | undefined {
  const meaning = explanation.replace(/[\s,、;/]+$/, "").trim();
  const times = timesIn(meaning);
  const role = roleOfWords(meaning) ?? (times && roleOfTimes(times));
  if (!role || meaning.length > 60) return undefined;
  return { mark, meaning, role, ...(times && { start: timeOf(times.from), end: timeOf(times.to) }) };
}

/** What the text around a roster says that its marks mean. `used` holds the keys of the marks in its cells. */
export function readLegend(notes: readonly (readonly string[])[], used: ReadonlySet<string>): Legend {
  const legend = new Map<string, LegendEntry>();
  const add = (entry: LegendEntry | undefined): void => {
    if (entry && !legend.has(keyOf(entry.mark))) legend.set(keyOf(entry.mark), entry);
  };
  for (const texts of notes)
    texts.forEach((text, k) => {
      if (text.length > 600) return;
      const blank = A_BLANK.exec(text);
      if (blank) add(entryOf("", blank[1]!.replace(/です$/, "")));
      for (const [mark, meaning] of pairsIn(text.replace(A_BLANK, ""))) {
        if (used.has(keyOf(meaning)) && !used.has(keyOf(mark))) add(entryOf(meaning.trim(), mark));
        else if (used.has(keyOf(mark)) || (mark.length <= LONGEST_MARK / 2 && !/^\d|\p{Ll}/u.test(mark)))
          add(entryOf(mark, meaning));
      }
      // A mark in one cell and its meaning in the next. A row of headings over totals is marks throughout.
      const [next = "", ...later] = texts.slice(k + 1, k + 4);
      const times = later.filter((one) => /^\d\d?:\d\d/.test(one)).join("-");
      if (
        used.has(keyOf(text)) &&
        !used.has(keyOf(next)) &&
        next.length > Math.min(text.length, LONGEST_MARK) &&
        texts.length < 28
      )
        add(entryOf(text, /^\d\d?:\d\d$/.test(next) ? `${next}-${later[0]}` : `${next} ${times}`));
    });
  return legend;
}
