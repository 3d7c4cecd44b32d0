import { en } from "./en/index.ts";
import { ja } from "./ja/index.ts";

/** Everything that Wardsheet says. English sets the shape, and the type checker holds every language to it. */
export type Texts = typeof en;

export const LANGUAGES = { en, ja } satisfies Record<string, Texts>;

/** For a tag such as `ja-JP` or `ja_JP.UTF-8`. */
export const textsFor = (language: string = ""): Texts => (/^ja/i.test(language) ? ja : en);
