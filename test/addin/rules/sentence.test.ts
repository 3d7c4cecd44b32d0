import { expect, test } from "vitest";
import { blankRule, fieldsOf, RULE_KINDS } from "../../../addin/rules/index.ts";
import { partsOfForm, sentenceOf } from "../../../addin/rules/sentence.ts";
import { LANGUAGES } from "../../../addin/texts/index.ts";
import { EVERY_KIND } from "../../support/every-kind.ts";
import { MARKS, rule, shiftRows } from "../../support/rule-month.ts";

const { en, ja } = LANGUAGES;
const shifts = shiftRows([...MARKS, { id: "(blank)", role: "day" }, { id: "□", role: "day" }]);

test.each([
  [
    rule("cover", { shifts: ["(blank)"], on: ["workday"], min: 12 }),
    "Day shift (blank) needs at least 12 people on workdays.",
    "平日の日勤（空欄）は12人以上。",
  ],
  [
    rule("cover", { who: ["A"], shifts: ["□"], min: 3 }),
    "Day shift (□) needs at least 3 people from A.",
    "日勤（□）はAから3人以上。",
  ],
  [rule("run", { max: 5 }), "Everyone: at most 5 working days in a row.", "連続勤務は5日まで。"],
  [
    rule("count", { shifts: ["(night)"], min: 3, max: 6, days: 31 }),
    "Everyone: 3 to 6 night shifts a month.",
    "夜勤は月3～6回。",
  ],
  [
    rule("count", { shifts: ["N"], max: 3, days: 7 }),
    "Everyone: at most 3 shifts of N a week, on average over the month.",
    "Nは月平均で週3回まで。",
  ],
  [
    rule("pattern", { sequence: [["(night)"], ["(day)"]] }),
    "No day shift straight after a night shift.",
    "夜勤の翌日は日勤にしない。",
  ],
  [
    rule("pattern", { sequence: [["off"], ["N"]], importance: "low" }),
    "Avoid N straight after a day off.",
    "休みの翌日はなるべくNにしない。",
  ],
  [
    rule("avoids", { who: ["Fay"], shifts: ["work"], on: ["Sat", "Sun"] }),
    "Fay: no work on weekends.",
    "Fay：土日は勤務なし。",
  ],
  [rule("only", { who: ["Fay"], shifts: ["(night)"] }), "Fay: night shifts only.", "Fay：夜勤のみ。"],
])("a head nurse would say it: %#", (one, english, japanese) => {
  expect([en, ja].map((texts) => sentenceOf(one, texts, shifts))).toEqual([english, japanese]);
});

test.each([en, ja])(
  "in $language, every kind's form has a labelled gap for each field, and its sentence has no hole",
  (texts) => {
    for (const kind of RULE_KINDS) {
      const names = fieldsOf(blankRule(kind)).map(({ name }) => name);
      const gaps = partsOfForm(texts.sentences.forms[kind]).filter((_, k) => k % 2);
      expect([kind, gaps.toSorted()]).toEqual([kind, names.toSorted()]);
      expect(Object.keys(texts.sentences.labels)).toEqual(expect.arrayContaining(names));
    }
    for (const one of EVERY_KIND) expect(sentenceOf(one, texts, shifts)).not.toMatch(/undefined|…|[{}[\]]/);
  },
);
