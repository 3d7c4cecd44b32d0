import { maxBy, shareOf, sum, tally } from "../../shared/lists.ts";
import { isWeekend } from "../../shared/ward/calendar.ts";
import { rolesOfMark } from "../ward/lexicon/dictionary.ts";
import type { Role } from "../ward/marks.ts";
import type { Month } from "../ward/month.ts";
import { keyOf } from "../ward/spelling.ts";
import type { Legend } from "./legend.ts";

/** How one mark behaves in the rosters. */
export interface Habit {
  key: string;
  /** Its commonest spelling. */
  mark: string;
  /** Of all cells. */
  share: number;
  /** It is there on most days, or on most weekdays: the ward needs it. */
  regular: boolean;
  /** How much commoner it is at weekends. */
  weekendLift: number;
  /** The keys of the marks on the day before, and on the day after, each time that it occurs. */
  before: string[];
  after: string[];
}

export interface Meaning extends Habit {
  role: Role;
  /** Neither the legend nor the dictionary knows it. */
  unknown: boolean;
  /** It was taken for the day off on weak evidence. */
  doubtful?: boolean;
}

/** Commonest first. The blank, with key "", is among them. Rows with no marks at all are left out. */
export function habitsIn(months: readonly Month[]): Habit[] {
  const seen = new Map<string, { marks: string[]; dates: string[]; before: string[]; after: string[] }>();
  let cells = 0;
  for (const { people, dates } of months)
    for (const { marks } of people.filter((person) => person.marks.some(Boolean)))
      marks.forEach((mark, day) => {
        if (!seen.has(keyOf(mark))) seen.set(keyOf(mark), { marks: [], dates: [], before: [], after: [] });
        const entry = seen.get(keyOf(mark))!;
        entry.marks.push(mark);
        entry.dates.push(dates[day]!);
        if (day > 0) entry.before.push(keyOf(marks[day - 1]!));
        if (day + 1 < marks.length) entry.after.push(keyOf(marks[day + 1]!));
        cells++;
      });
  const dates = months.flatMap((month) => month.dates);
  const [weekend, week] = [dates.filter(isWeekend), dates.filter((date) => !isWeekend(date))];
  return [...seen]
    .map(([key, { marks, dates: when, before, after }]) => {
      const onDate = tally(when);
      const rate = (days: string[]): number =>
        (sum(days.map((date) => onDate.get(date) ?? 0)) + 0.5) / (days.length || 1);
      const regular = [week, weekend].some((days) => shareOf(days, (date) => onDate.has(date)) >= 0.7);
      return {
        key,
        mark: [...tally(marks).keys()][0]!,
        share: marks.length / cells,
        regular,
        weekendLift: rate(weekend) / rate(week),
        before,
        after,
      };
    })
    .sort((a, b) => b.share - a.share);
}

/** A roster has at least this share of days off. */
export const LEAST_OFF = 0.12;

/** What each mark means: by the legend first, then by how it behaves, then by the dictionary. */
export function meaningsIn(months: readonly Month[], legend: Legend): Meaning[] {
  const habits = habitsIn(months);
  const marks = habits.filter(({ key }) => key !== "");
  const options = new Map(
    marks.map(({ key, mark }) => [key, legend.has(key) ? [legend.get(key)!.role] : rolesOfMark(mark)]),
  );
  const may = ({ key }: Habit, role: Role): boolean => options.get(key)!.includes(role);
  const is = (habit: Habit, role: Role): boolean => may(habit, role) && options.get(habit.key)!.length === 1;
  const isUnknown = ({ key }: Habit): boolean => options.get(key)!.length === 0;

  const hasNight = marks.some((habit) => habit.regular && is(habit, "night"));
  const nights = marks.filter((habit) => (hasNight ? is(habit, "night") : may(habit, "night")));
  const endsNight = (habit: Habit): boolean =>
    is(habit, "morning") ||
    (habit.before.length >= 4 &&
      shareOf(habit.before, (key) => nights.some((night) => night.key === key)) >= 0.85 &&
      (may(habit, "morning") ||
        (isUnknown(habit) && nights.some(({ after }) => shareOf(after, (key) => key === habit.key) >= 0.9))));

  const undecided = marks.filter((habit) => !nights.includes(habit) && !endsNight(habit));
  const offAlready = sum(habits.filter((habit) => habit.key === "" || is(habit, "off")).map(({ share }) => share));
  const candidates = undecided.filter((habit) => habit.share >= LEAST_OFF && (may(habit, "off") || isUnknown(habit)));
  const off =
    offAlready < LEAST_OFF
      ? maxBy(
          candidates,
          (habit) => habit.share * habit.weekendLift ** 2 * (may(habit, "off") || habit.key === "0" ? 3 : 1),
        )
      : undefined;

  return marks.map((habit): Meaning => {
    const known = { ...habit, unknown: isUnknown(habit) };
    if (nights.includes(habit)) return { ...known, role: "night" };
    if (endsNight(habit)) return { ...known, role: "morning" };
    if (habit === off)
      return { ...known, role: "off", doubtful: known.unknown && habit.weekendLift < 1.15 && habit.key !== "0" };
    const left = options.get(habit.key)!.filter((role) => role !== "morning" && role !== "night");
    // E is an early where there is no other day shift to come before it, and an evening where there is.
    const isEvening = left.includes("evening") && marks.some((other) => other.share > habit.share && is(other, "day"));
    const rare = habit.regular ? undefined : left.find((role) => role === "duty" || role === "absence");
    return { ...known, role: rare ?? (isEvening ? "evening" : left[0]) ?? (habit.regular ? "day" : "duty") };
  });
}
