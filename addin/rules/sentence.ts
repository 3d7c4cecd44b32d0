import { isDate } from "../../shared/ward/calendar.ts";
import type { Texts } from "../texts/index.ts";
import { wordFor } from "../texts/word-for.ts";
import type { WardRule } from "./setup.ts";

/** A sentence's words and gaps by turns: the gaps' names are at the odd places. */
export const partsOfSentence = (template: string): string[] => template.replace(/[[\]]/g, "").split(/\{(\w+)\}/);

/** The rule as she would say it. */
export function sentenceOf(rule: WardRule, texts: Texts): string {
  const { kinds, range, all } = texts.sentences;
  const { min, max } = rule;
  const listOf = (names: readonly string[]): string =>
    names.map((name) => (isDate(name) ? texts.date(name) : wordFor(name, texts))).join("/");
  const bounds =
    min === undefined ? range.max : max === undefined ? range.min : min === max ? range.exactly : range.both;
  const gaps: Record<string, string | number | undefined> = {
    who: rule.who.join(", ") || all.who,
    with: rule.with.join(", "),
    on: listOf(rule.on) || all.on,
    shifts: listOf(rule.shifts[0] ?? []) || all.shifts,
    sequence: rule.shifts.map(listOf).join(" → "),
    days: rule.days,
    band: rule.with[0] ?? "17:00",
    min: min ?? (rule.kind === "nightHours" ? 16 : undefined),
    max,
  };
  const isSet = (gap: string): boolean => [rule[gap as keyof WardRule] ?? []].flat().length > 0;
  const template = kinds[rule.kind].replace(/\[[^[]*\{(\w+)\}[^[]*?\]/g, (clause, gap) => (isSet(gap) ? clause : ""));
  const text = partsOfSentence(template.replace("{range}", bounds))
    .map((part, k) => (k % 2 ? (gaps[part] ?? "…") : part))
    .join("");
  return text.startsWith(all.who) || text.startsWith(all.shifts) ? text[0]!.toUpperCase() + text.slice(1) : text;
}
