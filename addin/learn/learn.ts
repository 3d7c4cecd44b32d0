import { countOf } from "../../shared/lists.ts";
import { type SheetRule, sheetRule } from "../rules/index.ts";
import type { Texts } from "../texts/index.ts";
import { isWork, type ShiftRow, shiftFinder } from "../ward/marks.ts";
import { type Month, type MonthRow, rowOf } from "../ward/month.ts";
import type { StaffRow } from "../ward/person.ts";
import { keyOf } from "../ward/spelling.ts";
import { Cast } from "./cast.ts";
import { contractsOf, Loads } from "./habits/contracts.ts";
import { coverHabits } from "./habits/cover.ts";
import { loadHabits } from "./habits/loads.ts";
import { pairHabits } from "./habits/pairs.ts";
import { idleHabits, repertoireHabits } from "./habits/repertoire.ts";
import { rotationHabits } from "./habits/rotations.ts";
import { runHabits } from "./habits/runs.ts";
import { sequenceHabits } from "./habits/sequences.ts";
import { teamHabits } from "./habits/teams.ts";
import { weekdayHabits } from "./habits/weekdays.ts";
import { weekendHabits } from "./habits/weekends.ts";
import { weekHabits } from "./habits/weeks.ts";
import { Past } from "./past.ts";
import { learnStaff, newcomer } from "./staff.ts";
import { tryOnHerMonths } from "./trial.ts";

export interface Teachers {
  /** Finished, latest first. */
  months: readonly [Month, ...Month[]];
  /** The month in hand, whose people are the staff now. */
  now: Month;
  shifts: readonly ShiftRow[];
  holidays: ReadonlySet<string>;
}

export interface Lesson {
  staff: StaffRow[];
  rules: SheetRule[];
  /** The groups on the staff that no column of the sheet shows. */
  made: string[];
  /** Where her own months break the Musts, once in a while. */
  exceptions: string[];
}

/** Everybody, each with her latest facts: the staff now, then last month's, then the rest. */
function peopleOf(months: readonly Month[]): MonthRow[] {
  const rows = new Map<string, MonthRow>();
  for (const row of months.flatMap(({ people }) => people)) {
    const later = rows.get(keyOf(row.id));
    if (!later || Object.keys(later.facts).length === 0) rows.set(keyOf(row.id), { ...row, id: later?.id ?? row.id });
  }
  return [...rows.values()];
}

/** The people who are unlike the rest come first, since the ward's own habits are learned from the others. */
function habitsOf(past: Past, cast: Cast, mayBeIdle: (person: number) => boolean): SheetRule[] {
  const idle = idleHabits(past, cast, mayBeIdle);
  const rotations = rotationHabits(past, cast);
  const personal = [...idle, ...rotations, ...repertoireHabits(past, cast), ...weekdayHabits(past, cast)];
  const loads = new Loads(past);
  const contracts = contractsOf(past, cast, loads);
  return [
    ...coverHabits(past),
    ...teamHabits(past, cast),
    ...sequenceHabits(past, cast),
    ...runHabits(past, cast),
    ...loadHabits(past, cast, loads, contracts),
    ...weekHabits(past, cast, loads, contracts),
    ...weekendHabits(past, cast),
    ...pairHabits(past, cast),
    ...personal,
    sheetRule("asBefore", { importance: "high", evidence: past.say.months(past.months.length) }),
  ];
}

/** The staff and the rules that a ward's finished months show. */
export function learn({ months, now, shifts, holidays }: Teachers, texts: Texts): Lesson {
  const [latest] = months;
  const { staff: shown, groupings } = learnStaff(peopleOf([now, ...months]));
  const past = new Past({ months, names: shown.map(({ name }) => name), shifts, holidays }, texts.learned);
  const placesIn = (month: Month): number[] =>
    shown.flatMap(({ name }, person) => (rowOf(month, name) ? [person] : []));
  const cast = new Cast(shown, placesIn(latest), groupings);
  const find = shiftFinder(shifts);
  const hasShiftsNow = (name: string): boolean =>
    now !== latest && countOf(rowOf(now, name)?.marks ?? [], (mark) => mark && isWork(find(mark)?.role ?? "off")) > 0;
  const proposed = habitsOf(past, cast, (person) => !hasShiftsNow(shown[person]?.name ?? ""));

  const made = [...cast.made].filter(([group]) => proposed.some((rule) => "who" in rule && rule.who.includes(group)));
  const grouped = shown.map((row, person) => ({
    ...row,
    groups: [...row.groups, ...made.flatMap(([group, members]) => (members.includes(person) ? group : []))],
  }));
  const known = grouped.filter(({ name }) => rowOf(latest, name));
  const onSheet = new Set(groupings.flatMap(({ groups }) => groups));
  const all = grouped.map((row) => (known.includes(row) ? row : newcomer(row, known, onSheet)));
  return {
    staff: all.filter(({ name }) => rowOf(now, name) || rowOf(latest, name)),
    made: made.map(([group]) => group),
    ...tryOnHerMonths(proposed, { months, now, shifts, holidays }, all),
  };
}
