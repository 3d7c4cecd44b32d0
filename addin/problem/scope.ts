import { isWeekend, namesOfDay } from "../../shared/ward/calendar.ts";
import type { WardRule } from "../rules/setup.ts";
import { isWork } from "../ward/marks.ts";
import type { WardMonth } from "./ward-month.ts";

/** The people, days and shifts that a row of the Rules sheet picks in one month. */
export class Scope {
  private readonly namesOfDays: string[][];
  private readonly known: Set<string>;

  constructor(private readonly ward: WardMonth) {
    this.namesOfDays = ward.dates.map((date) => namesOfDay(date, ward.holidays));
    this.known = new Set(ward.people.flatMap(({ name, groups }) => [name, ...groups]));
  }

  /** A rule may name people who have left. */
  present(who: readonly string[]): string[] {
    return who.filter((name) => this.known.has(name));
  }

  members(who: readonly string[]): number[] {
    return this.ward.people.flatMap(({ name, groups }, person) =>
      who.length === 0 || who.some((one) => one === name || groups.includes(one)) ? [person] : [],
    );
  }

  names(who: readonly string[]): string[] {
    return this.members(who).map((person) => this.ward.people[person]!.name);
  }

  /** For a rule that holds shift by shift. */
  eachOf(named: string[]): string[] {
    return named.includes("work")
      ? this.ward.setup.shifts.filter(({ role, typedOnly }) => isWork(role) && !typedOnly).map(({ id }) => id)
      : named;
  }

  /** Night-only staff are left out of Japan's mean. They are those who must never work the day shift. */
  withDayWork(who: readonly string[]): string[] {
    const { people, setup } = this.ward;
    const days = setup.shifts.filter(({ role, typedOnly }) => role === "day" && !typedOnly).map(({ id }) => id);
    const bans = setup.rules.filter(
      ({ kind, max, on, importance }) =>
        importance === "must" && on.length === 0 && (kind === "avoids" || (kind === "count" && max === 0)),
    );
    const isNightOnly = (person: number): boolean =>
      days.length > 0 &&
      days.every((id) => bans.some((ban) => ban.shifts[0]?.includes(id) && this.members(ban.who).includes(person)));
    return this.members(who)
      .filter((person) => !isNightOnly(person))
      .map((person) => people[person]!.name);
  }

  /** A public holiday is not staffed like the weekday that it falls on. */
  dates({ on, kind }: WardRule): string[] {
    const answersTo = (names: string[]): string[] =>
      (kind === "cover" || kind === "grade") && names.includes("holiday") && !isWeekend(names[0]!)
        ? names.toSpliced(1, 1)
        : names;
    return this.ward.dates.filter(
      (_, day) => on.length === 0 || answersTo(this.namesOfDays[day]!).some((name) => on.includes(name)),
    );
  }

  /** On a date that it names, a rule for the same people and shifts replaces a general one, or one above it. */
  coverDays(rule: WardRule): { on?: string[] } {
    const { rules } = this.ward.setup;
    const subjectOf = ({ kind, who, shifts, importance }: WardRule): string =>
      JSON.stringify([kind, who, shifts, importance]);
    const rivals = rules.filter(
      (other) =>
        other !== rule &&
        other.on.length > 0 &&
        subjectOf(other) === subjectOf(rule) &&
        (other.min !== undefined || rule.min === undefined),
    );
    const isReplaced = (date: string): boolean =>
      rivals.some(
        (other) => other.on.includes(date) && (!rule.on.includes(date) || rules.indexOf(other) > rules.indexOf(rule)),
      );
    const on = this.dates(rule).filter((date) => !isReplaced(date));
    return rule.on.length > 0 || on.length < this.ward.dates.length ? { on } : {};
  }
}
