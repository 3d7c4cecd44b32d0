import { BLANK } from "../ward/marks.ts";
import type { Texts } from "./index.ts";

/** A shift id, a class of shifts or a kind of day, as she reads it. */
export const wordFor = (name: string, { words }: Texts): string =>
  name === BLANK
    ? words.blank
    : (new Map<string, string>([...Object.entries(words.classes), ...Object.entries(words.days)]).get(name) ?? name);
