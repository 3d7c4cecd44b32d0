import { countOf, groupBy, range, runsOf, unique } from "../../shared/lists.ts";
import { isEmployed } from "../../shared/rules/employed.ts";
import type { Rule, RuleOf } from "../../shared/rules/index.ts";
import { isWeekend, namesOfDay, weekdayOf } from "../../shared/ward/calendar.ts";
import { LONG_LEAVE } from "../learn/loads.ts";
import { type Importance, NONE, type ShiftRow, type WardRule } from "../setup/setup.ts";
import { isWork } from "../sheet/dictionary.ts";
import { fairShares, refusalsOf } from "./fairness.ts";
import { type Grade, gradeRules } from "./grades.ts";
import type { WardMonth } from "./ward-month.ts";

export const WEIGHTS: Record<Exclude<Importance, "must" | "off">, number> = { high: 20, medium: 5, low: 2 };

const PER_REFUSAL = 0.5;
/** A soft rule about hours costs its weight for each hour that it is missed by. */
const MINUTES_A_UNIT = 60;

const isLeave = ({ role }: ShiftRow): boolean => role === "leave" || role === "absence";

/** The shifts that a rule means by these names. For rest and runs, training counts as a day shift. */
export function shiftsMeant(names: readonly string[], shifts: readonly ShiftRow[], forRest: boolean = false): string[] {
  const day = shifts.find(({ role, typedOnly }) => role === "day" && !typedOnly)?.id;
  const standsFor = ({ role, countsAs }: ShiftRow): string | undefined =>
    countsAs ?? (forRest && role === "duty" ? day : undefined);
  const also = shifts.filter(
    (shift) => names.includes(standsFor(shift) ?? "") || (names.includes("leave") && isLeave(shift)),
  );
  return unique([...names.filter((name) => name !== "leave"), ...also.map(({ id }) => id)]);
}

/** Turns the Rules sheet into one month's rules. */
export class MonthRules {
  private readonly namesOfDays: string[][];
  private readonly refusals: (name: string) => number;
  private readonly known: Set<string>;
  /** By person: the days on which she is not on the staff or is on long leave, and her other days of leave. */
  private readonly away: { gone: Set<string>; leave: number }[];

  constructor(private readonly ward: WardMonth) {
    const leave = new Set(ward.setup.shifts.filter(isLeave).map(({ id }) => id));
    this.namesOfDays = ward.dates.map((date) => namesOfDay(date, ward.holidays));
    this.refusals = refusalsOf(ward);
    this.known = new Set(ward.people.flatMap(({ name, groups }) => [name, ...groups]));
    this.away = ward.cells.map((row) => {
      const onLeave = runsOf(row, ({ shift = "", credit }) => leave.has(shift) && !credit);
      const gone = new Set(ward.dates.filter((_, day) => row[day]!.shift === NONE));
      for (const { start, length } of onLeave)
        if (length >= LONG_LEAVE) for (const date of ward.dates.slice(start, start + length)) gone.add(date);
      return { gone, leave: onLeave.reduce((days, { length }) => days + (length < LONG_LEAVE ? length : 0), 0) };
    });
  }

  of(rule: WardRule): Rule[] {
    if (rule.importance === "off") return [];
    const { ward } = this;
    const { min, max } = rule;
    const common = {
      ...(rule.who.length > 0 && { who: this.present(rule.who) }),
      ...(rule.importance !== "must" && { weight: WEIGHTS[rule.importance] }),
    };
    const named = rule.shifts[0] ?? ["work"];
    const [shifts, forRest] = [shiftsMeant(named, ward.setup.shifts), shiftsMeant(named, ward.setup.shifts, true)];
    const on = rule.on.length > 0 ? { on: this.dates(rule) } : {};
    switch (rule.kind) {
      case "cover":
        return [{ kind: "cover", ...common, ...this.coverDays(rule), shifts, min, max }];
      case "skill":
        return [{ kind: "skill", ...common, ...on, shifts, average: min! }];
      case "mentor": {
        // Once her last preceptor has left, a novice cannot be held to it.
        const mentors = this.members(rule.with).map((person) => ward.people[person]!);
        const dates = this.dates(rule).filter((date) => mentors.some((mentor) => isEmployed(date, mentor)));
        return this.eachOf(named).map((id) => ({
          kind: "mentor",
          ...common,
          on: dates,
          shifts: shiftsMeant([id], ward.setup.shifts),
          mentors: this.present(rule.with),
        }));
      }
      case "count":
      case "hours":
        return this.totals(rule, shifts).map((total) => ({
          kind: "count",
          ...common,
          shifts,
          ...total,
          ...(total.unit && common.weight && { weight: common.weight / MINUTES_A_UNIT }),
        }));
      case "weekends":
        return [{ kind: "weekends", ...common, min, max }];
      case "freeWeekends": {
        const weekends = countOf(ward.dates, (date, day) => isWeekend(date) && (day === 0 || weekdayOf(date) === 6));
        return [{ kind: "weekends", ...common, max: Math.max(0, weekends - min!) }];
      }
      case "run":
        return [{ kind: "run", ...common, shifts: forRest, min, max }];
      case "pattern":
        return [
          {
            kind: "pattern",
            ...common,
            ...on,
            sequence: rule.shifts.map((step) => shiftsMeant(step, ward.setup.shifts, true)),
          },
        ];
      case "wants":
      case "avoids": {
        const request = {
          kind: "request" as const,
          ...common,
          on: this.dates(rule),
          shifts,
          avoid: rule.kind === "avoids",
        };
        if (common.weight === undefined) return [request];
        return this.members(rule.who).map((person) => this.weighed({ ...request, who: [ward.people[person]!.name] }));
      }
      case "rest":
        return [{ kind: "rest", ...common, shifts, hours: min! }];
      case "window":
        return [{ kind: "window", ...common, shifts, days: rule.days!, hours: max! }];
      case "nightHours":
        return [
          {
            kind: "nightHours",
            ...common,
            who: this.withDayWork(rule.who),
            hours: max!,
            ignoreUnder: min || undefined,
            bandStart: rule.with[0],
          },
        ];
      case "apart":
        return this.eachOf(named).map((id) => ({
          kind: "cover",
          ...common,
          ...on,
          shifts: shiftsMeant([id], ward.setup.shifts),
          max: 1,
        }));
      case "follows": {
        const sequence = rule.shifts.map((step) => shiftsMeant(step, ward.setup.shifts, true));
        const last = sequence.pop()!;
        const others = ward.setup.shifts.filter(
          ({ id, role, typedOnly }) =>
            !typedOnly && !last.includes(id) && !last.includes(isWork(role) ? "work" : "off"),
        );
        return [{ kind: "pattern", ...common, sequence: [...sequence, others.map(({ id }) => id)] }];
      }
      case "weekHours":
        return range(Math.floor(ward.dates.length / 7)).map((week) => ({
          kind: "count",
          ...common,
          weight: common.weight && common.weight / MINUTES_A_UNIT,
          shifts: ["work"],
          unit: "minutes",
          on: ward.dates.slice(7 * week, 7 * week + 7),
          min: min && 60 * min,
          max: max && 60 * max,
        }));
      case "grade": {
        const gradeOf = (one: WardRule): Grade => ({
          rule: one,
          own: this.names(one.who),
          pool: this.names([...one.who, ...one.with]),
          dates: this.dates(one),
        });
        return gradeRules(
          gradeOf(rule),
          ward.setup.rules.filter(({ kind, importance }) => kind === "grade" && importance !== "off").map(gradeOf),
          shifts,
          common.weight,
        );
      }
      case "double":
        return [{ kind: "count", label: "Z3", ...common, shifts, max: 0 }];
      case "shiftCost":
        return [{ kind: "count", label: "Z1", ...common, shifts, max: 0, weight: min }];
      case "census":
      case "censusLevel":
      case "floatPool":
      case "balance":
        return [];
      case "fair": {
        const who = this.names(rule.who);
        const ids = ward.setup.shifts
          .filter(({ id, role }) => shifts.includes(id) || shifts.includes(isWork(role) ? "work" : "off"))
          .map(({ id }) => id);
        // An even share cannot be demanded exactly, so "must" is taken as a strong wish.
        return [
          {
            kind: "fair",
            weight: WEIGHTS.high,
            ...common,
            ...on,
            shifts,
            ...fairShares(ward, rule, { who, shifts: ids, days: this.dates(rule).length }),
          },
        ];
      }
    }
  }

  /** One person's request weighs more for each of hers that was refused lately. */
  weighed(request: RuleOf<"request">): Rule {
    return { ...request, weight: request.weight! * (1 + PER_REFUSAL * this.refusals(request.who![0]!)) };
  }

  /** A rule may name people who have left. */
  private present(who: readonly string[]): string[] {
    return who.filter((name) => this.known.has(name));
  }

  private members(who: readonly string[]): number[] {
    return this.ward.people.flatMap(({ name, groups }, person) =>
      who.length === 0 || who.some((one) => one === name || groups.includes(one)) ? [person] : [],
    );
  }

  private names(who: readonly string[]): string[] {
    return this.members(who).map((person) => this.ward.people[person]!.name);
  }

  /** For a rule that holds shift by shift. */
  private eachOf(named: string[]): string[] {
    return named.includes("work")
      ? this.ward.setup.shifts.filter(({ role, typedOnly }) => isWork(role) && !typedOnly).map(({ id }) => id)
      : named;
  }

  /** Night-only staff are left out of Japan's mean. They are those who must never work the day shift. */
  private withDayWork(who: readonly string[]): string[] {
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
  private dates({ on, kind }: WardRule): string[] {
    const answersTo = (names: string[]): string[] =>
      (kind === "cover" || kind === "grade") && names.includes("holiday") && !isWeekend(names[0]!)
        ? names.toSpliced(1, 1)
        : names;
    return this.ward.dates.filter(
      (_, day) => on.length === 0 || answersTo(this.namesOfDays[day]!).some((name) => on.includes(name)),
    );
  }

  /** On a date that it names, a rule for the same people and shifts replaces a general one, or one above it. */
  private coverDays(rule: WardRule): { on?: string[] } {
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

  /** A total meant for so many days is scaled to the month, and shrinks for whoever is away. */
  private totals(
    rule: WardRule,
    shifts: readonly string[],
  ): { who?: string[]; on?: string[]; min?: number; max?: number; unit?: "minutes" }[] {
    const { ward, away } = this;
    const isHours = rule.kind === "hours";
    const countsLeave =
      ward.setup.shifts.some((shift) => shift.role === "leave" && shifts.includes(shift.id)) || shifts.includes("off");
    const alike = groupBy(
      this.members(rule.who),
      (person) => `${countsLeave ? 0 : away[person]!.leave} ${[...away[person]!.gone]}`,
    );
    return [...alike.values()].map((people) => {
      const { gone, leave } = away[people[0]!]!;
      const scale = (ward.dates.length - gone.size) / (rule.days ?? ward.dates.length);
      const minScale = Math.max(0, scale - (countsLeave ? 0 : leave / (rule.days ?? ward.dates.length)));
      // A range keeps its width. An exact figure that scales to a fraction may go either way.
      const isLoose = rule.min === rule.max || rule.importance !== "must" || gone.size > 0 || minScale < scale;
      const size = isHours ? 60 : 1;
      return {
        ...(alike.size > 1 && { who: people.map((person) => ward.people[person]!.name) }),
        ...((rule.on.length > 0 || gone.size > 0) && { on: this.dates(rule).filter((date) => !gone.has(date)) }),
        ...(rule.min !== undefined && { min: (isLoose ? Math.floor : Math.round)(rule.min * size * minScale + 1e-9) }),
        ...(rule.max !== undefined && {
          max: (isLoose ? Math.ceil : Math.round)(Math.max(0, rule.max * size * scale - 1e-9)),
        }),
        ...(isHours && { unit: "minutes" as const }),
      };
    });
  }
}
