import { countOf, groupBy, runsOf, shareOf, sum, tally } from "../../shared/lists.ts";
import { type SheetRule, type SheetRuleOf, sheetRule } from "../rules/index.ts";
import type { Importance } from "../ward/importance.ts";
import { NONE } from "../ward/marks.ts";
import type { Past } from "./past.ts";

/** Each row as working shifts and `off`. */
const rowsOf = (past: Past): string[][] =>
  past.people.map(({ shifts }) => shifts.map((id) => (past.works(id) || id === NONE ? id : "off")));

/** Counts what follows what, with `between` in between, and how often luck alone would have it so. */
function followings(
  rows: readonly string[][],
  between: readonly string[],
): (first: string, last: string) => { seen: number; expected: number } {
  const pairs = rows.flatMap((row) =>
    row
      .slice(between.length + 1)
      .flatMap((last, at) => (between.every((id, k) => row[at + 1 + k] === id) ? [{ first: row[at]!, last }] : [])),
  );
  const [firsts, lasts, both] = [
    tally(pairs.map(({ first }) => first)),
    tally(pairs.map(({ last }) => last)),
    tally(pairs.map(({ first, last }) => `${first}\n${last}`)),
  ];
  return (first, last) => ({
    seen: both.get(`${first}\n${last}`) ?? 0,
    expected: ((firsts.get(first) ?? 0) * (lasts.get(last) ?? 0)) / (pairs.length || 1),
  });
}

function patternRules(past: Past): SheetRule[] {
  const rows = rowsOf(past);
  const ids = [...past.working.map(({ id }) => id), "off"];
  const isLate = (id: string): boolean => /evening|night|morning/.test(past.shift(id)?.role ?? "");
  const mainDay = past.working.find(({ role }) => role === "day")?.id;
  // Where a sequence may leave only hours of rest, its few occurrences are more likely slips than a matter of taste.
  const cutsRest = (first: string, last: string): boolean =>
    /^(evening (day|night)|(night|morning) day)$/.test(`${past.shift(first)?.role} ${past.shift(last)?.role}`);
  // The two cells of one night are held together by the Shifts sheet.
  const isStructure = (first: string, last: string): boolean =>
    past.working.some(({ id, continues }) => continues && (continues === first || id === last));

  return [[], ["off"]].flatMap((between) => {
    const count = followings(rows, between);
    return ids.flatMap((first) => {
      const verdicts = ids.flatMap((last) => {
        const { seen, expected } = count(first, last);
        if (expected < 3.5 || seen > 0.3 * expected) return [];
        if (between.length > 0 ? !isLate(first) || last === "off" : isStructure(first, last)) return [];
        const never = seen <= Math.min(4, (between.length === 0 && cutsRest(first, last) ? 0.25 : 0.14) * expected);
        // A ban with no rest at stake is a habit, and must not stand in the way of covering an absence.
        const aboutRest =
          first !== "off" && last !== "off" && (first !== mainDay || past.shift(last)?.role === "night");
        // A day off after a night is half spent asleep. After any other shift it is rest enough, as a second evening is.
        const isRestEnough = past.shift(first)?.role !== "night" && (between.length > 0 || first === last);
        const importance: Importance = !never ? "low" : !aboutRest ? "medium" : isRestEnough ? "high" : "must";
        return [{ last, seen, expected, importance }];
      });
      return [...groupBy(verdicts, ({ importance }) => importance)].map(([importance, found]) =>
        sheetRule("pattern", {
          sequence: [[first], ...between.map((id) => [id]), found.map(({ last }) => last)],
          importance,
          evidence: past.say.rare(
            sum(found.map(({ seen }) => seen)),
            Math.round(sum(found.map(({ expected }) => expected))),
          ),
        }),
      );
    });
  });
}

/** The longest run, leaving out the few exceptions of a month made by hand. */
function usualLongest(lengths: readonly number[]): number {
  let longest = Math.max(1, ...lengths);
  const atLeast = (days: number): number => countOf(lengths, (length) => length >= days);
  const isException = (days: number): boolean =>
    atLeast(days) <= 0.04 * lengths.length &&
    (atLeast(days) <= 4 || atLeast(days) < 0.3 * atLeast(days - 1) || atLeast(days) <= 0.01 * lengths.length);
  while (longest > 1 && isException(longest)) longest--;
  return longest;
}

function runRules(past: Past): SheetRule[] {
  const rows = rowsOf(past);
  const rulesFor = (
    id: string,
    inside: (shift: string) => boolean,
    ofMax: Importance | undefined,
    ofMin: Importance | undefined,
  ): SheetRuleOf<"run">[] => {
    const runs = rows.flatMap((row) => runsOf(row, inside));
    const lengths = runs.map(({ length }) => length);
    const whole = runs.filter(({ start, length }) => start > 0 && start + length < past.days.length);
    const max = usualLongest(lengths);
    const rule = (fields: Partial<SheetRuleOf<"run">>, held: number, of: number): SheetRuleOf<"run"> =>
      sheetRule("run", { shifts: [id], evidence: past.say.runs(held, of), ...fields });
    const together = ofMin && whole.length >= 10 && shareOf(whole, ({ length }) => length === 1) < 0.3;
    return [
      ...(ofMax && runs.length >= 5
        ? [
            rule(
              { max, importance: ofMax },
              countOf(lengths, (length) => length <= max),
              runs.length,
            ),
          ]
        : []),
      ...(together
        ? [
            rule(
              { min: 2, importance: ofMin },
              countOf(whole, ({ length }) => length > 1),
              whole.length,
            ),
          ]
        : []),
    ];
  };
  const work = rulesFor("work", past.works, "must", "low");
  const single = past.working.filter(
    ({ id, role }) => role !== "morning" && !past.working.some(({ continues }) => continues === id),
  );
  const ofShifts = single.flatMap(({ id, role }) => {
    const isDay = role === "day";
    // Where a run of two is merely rare, the pattern rules have said so.
    return rulesFor(id, (shift) => shift === id, isDay ? "medium" : "must", role === "night" ? "medium" : undefined)
      .map((rule) => (rule.max === 1 ? { ...rule, max: 2 } : rule))
      .filter(({ max }) => max === undefined || max < (work[0]?.max ?? Infinity));
  });
  return [...work, ...ofShifts, ...rulesFor("off", (shift) => shift === "off", undefined, "low")];
}

/** Sequences that never or seldom occur, and the longest and shortest runs. */
export const learnSequences = (past: Past): SheetRule[] => [...patternRules(past), ...runRules(past)];
