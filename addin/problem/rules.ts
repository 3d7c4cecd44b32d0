import { countOf, range } from "../../shared/lists.ts";
import { isEmployed } from "../../shared/rules/employed.ts";
import type { Rule, RuleOf } from "../../shared/rules/index.ts";
import { isWeekend, weekdayOf } from "../../shared/ward/calendar.ts";
import type { WardRule } from "../rules/setup.ts";
import type { Importance } from "../ward/importance.ts";
import { isWork, shiftsMeant } from "../ward/marks.ts";
import { fairShares, refusalsOf } from "./fairness.ts";
import { type Grade, gradeRules } from "./grades.ts";
import { Scope } from "./scope.ts";
import { Totals } from "./totals.ts";
import type { WardMonth } from "./ward-month.ts";

export const WEIGHTS: Record<Exclude<Importance, "must" | "off">, number> = { high: 20, medium: 5, low: 2 };

const PER_REFUSAL = 0.5;
/** A soft rule about hours costs its weight for each hour that it is missed by. */
const MINUTES_A_UNIT = 60;

/** Turns the Rules sheet into one month's rules. */
export class MonthRules {
  private readonly refusals: (name: string) => number;
  private readonly scope: Scope;
  private readonly totals: Totals;

  constructor(private readonly ward: WardMonth) {
    this.refusals = refusalsOf(ward);
    this.scope = new Scope(ward);
    this.totals = new Totals(ward, this.scope);
  }

  of(rule: WardRule): Rule[] {
    if (rule.importance === "off") return [];
    const { ward, scope } = this;
    const { min, max } = rule;
    const common = {
      ...(rule.who.length > 0 && { who: scope.present(rule.who) }),
      ...(rule.importance !== "must" && { weight: WEIGHTS[rule.importance] }),
    };
    const named = rule.shifts[0] ?? ["work"];
    const [shifts, forRest] = [shiftsMeant(named, ward.setup.shifts), shiftsMeant(named, ward.setup.shifts, true)];
    const on = rule.on.length > 0 ? { on: scope.dates(rule) } : {};
    switch (rule.kind) {
      case "cover":
        return [{ kind: "cover", ...common, ...scope.coverDays(rule), shifts, min, max }];
      case "skill":
        return [{ kind: "skill", ...common, ...on, shifts, average: min! }];
      case "mentor": {
        // Once her last preceptor has left, a novice cannot be held to it.
        const mentors = scope.members(rule.with).map((person) => ward.people[person]!);
        const dates = scope.dates(rule).filter((date) => mentors.some((mentor) => isEmployed(date, mentor)));
        return scope.eachOf(named).map((id) => ({
          kind: "mentor",
          ...common,
          on: dates,
          shifts: shiftsMeant([id], ward.setup.shifts),
          mentors: scope.present(rule.with),
        }));
      }
      case "count":
      case "hours":
        return this.totals.of(rule, shifts).map((total) => ({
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
          on: scope.dates(rule),
          shifts,
          avoid: rule.kind === "avoids",
        };
        if (common.weight === undefined) return [request];
        return scope.members(rule.who).map((person) => this.weighed({ ...request, who: [ward.people[person]!.name] }));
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
            who: scope.withDayWork(rule.who),
            hours: max!,
            ignoreUnder: min || undefined,
            bandStart: rule.with[0],
          },
        ];
      case "apart":
        return scope.eachOf(named).map((id) => ({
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
          own: scope.names(one.who),
          pool: scope.names([...one.who, ...one.with]),
          dates: scope.dates(one),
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
        const who = scope.names(rule.who);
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
            ...fairShares(ward, rule, { who, shifts: ids, days: scope.dates(rule).length }),
          },
        ];
      }
    }
  }

  /** One person's request weighs more for each of hers that was refused lately. */
  weighed(request: RuleOf<"request">): Rule {
    return { ...request, weight: request.weight! * (1 + PER_REFUSAL * this.refusals(request.who![0]!)) };
  }
}
