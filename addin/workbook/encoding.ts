import { countOf, maxBy, sum, unique } from "../../shared/lists.ts";
import { Refusal } from "../texts/refusal.ts";
import { weekdaysOfWord } from "../ward/lexicon/calendar-words.ts";
import { rolesOfMark } from "../ward/lexicon/dictionary.ts";
import { headsNames } from "../ward/lexicon/heading-words.ts";
import { folded } from "../ward/spelling.ts";

export interface Decoded {
  text: string;
  encoding: string;
  /** The file began with a byte-order mark. */
  marked: boolean;
}

/** In order of preference where the text gives no reason to choose. */
const CODE_PAGES = ["windows-1252", "shift_jis", "euc-kr", "gbk", "big5", "windows-1250", "windows-1251"];
/** Bytes 0x80 to 0x9F of Windows-1252, which some releases of Node decode as Latin-1. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    const text = decoder.decode(bytes);
    return decoder.encoding === "windows-1252"
      ? text.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_EXTRAS[sign.charCodeAt(0) - 0x80]!)
      : text;
  } catch {
    return undefined;
  }
}

/** Signs that text was decoded wrongly: symbols inside words, a jumble of scripts, or no plain letter among the accents. */
const GARBLED =
  /\p{Cc}|\p{Co}|[\uff61-\uff9f][^\uff61-\uff9f]|[a-z][^\p{Script=Latin}\p{ASCII}\p{P}\s][a-z]|[a-z][¹³¿¡£¥¯œŸ]|[¹³£¥¯][a-z]|\p{Ll}\p{Lu}|^[^a-z]*[\xa1-\u024f]{3}[^a-z]*$|[\xa1-\xbf\u0192\u2020-\u2030][\xa1-\u024f]/u;

/** Roster words count for a reading, and garbled ones against it. */
function sense(text: string): number {
  const words = unique(text.slice(0, 200_000).split(/[\s,;"]+/)).filter((word) => /\P{ASCII}/u.test(word));
  const isKnown = (word: string): boolean =>
    rolesOfMark(word).length > 0 ||
    weekdaysOfWord(folded(word)) > 0 ||
    headsNames(word) ||
    /\d[年月日년월일]/.test(word);
  const isName = (word: string): boolean =>
    /^[김이박최정강조윤장임한오서신권][가-힣]{1,2}$|[ぁ-ん]|[田山川井藤本野村子]/.test(word);
  return sum([3 * countOf(words, isKnown), countOf(words, isName), -countOf(words, (word) => GARBLED.test(word))]);
}

function unicodeOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const [even, odd] = [0, 1].map((parity) =>
    countOf([...bytes.subarray(0, 2000)], (byte, at) => byte === 0 && at % 2 === parity),
  );
  return even! + odd! < 4 ? "utf-8" : odd! > even! ? "utf-16le" : "utf-16be";
}

/** Decodes a text file. A code page is not written in the file, so it is the one under which the text makes most sense. */
export function decodeText(bytes: Uint8Array, given?: string): Decoded {
  const marked = bytes[0]! >= 0xfe || (bytes[0] === 0xef && bytes[1] === 0xbb);
  const readingsIn = (encodings: readonly string[]): Decoded[] =>
    encodings.flatMap((encoding) => {
      const text = decode(bytes, encoding);
      return text === undefined || text.includes("\0")
        ? []
        : [{ text, encoding, marked: marked && encoding.startsWith("utf") }];
    });
  const decoded =
    readingsIn([given ?? unicodeOf(bytes)])[0] ??
    (given ? undefined : maxBy(readingsIn(CODE_PAGES), ({ text }) => sense(text)));
  if (!decoded) throw new Refusal((t) => (given ? t.wrongEncoding(given) : t.otherFormat));
  return decoded;
}
