import { groupBy } from "../../shared/lists.ts";
import { kindOf, type SheetRule, whoOf, withFields } from "./index.ts";
import { type Measure, mayOverrule } from "./kind.ts";
import type { Scope } from "./scope.ts";

/** By person: how far a rule is from being her own. Her name is nearer than any group, a small group than a large one. */
export function distancesOf(rule: SheetRule, scope: Scope): Map<number, number> {
  const [who, { people }] = [whoOf(rule), scope.month];
  const members = scope.members(who);
  const distanceTo = (person: number): number => {
    if (who.length === 0) return 2 * people.length + (kindOf(rule).excusesFrom === "ward" ? 1 : 2);
    return members.length + (who.includes(people[person]?.name ?? "") ? 0 : people.length);
  };
  return new Map(members.map((person) => [person, distanceTo(person)]));
}

const DUST = 1e-9;

/** Which of the wider rule's bounds her own replaces: one that it contradicts, or is looser than over the same period. */
function replacedBy(own: Measure, wider: Measure): { min: boolean; max: boolean } {
  const isAlike = own.period === wider.period;
  const below = (figure: number | undefined): boolean => (figure ?? Infinity) < (wider.min ?? 0) - DUST;
  const above = (figure: number | undefined): boolean => (figure ?? 0) > (wider.max ?? Infinity) + DUST;
  return { min: below(own.max) || (isAlike && below(own.min)), max: above(own.min) || (isAlike && above(own.max)) };
}

/** Lets a person's own count, hours or run replace the bounds that wider rules set on the same thing. */
export class OwnBounds {
  private readonly measured: { rule: SheetRule; measure: Measure; distances: Map<number, number> }[];

  constructor(private readonly scope: Scope) {
    this.measured = scope.rules.flatMap((rule) => {
      const measure = whoOf(rule).length > 0 && kindOf(rule).measure?.(rule, scope);
      return measure ? [{ rule, measure, distances: distancesOf(rule, scope) }] : [];
    });
  }

  /** The rule as it is left for each set of its people. Those for whom nothing is left of it are in none. */
  variantsOf(rule: SheetRule): { rule: SheetRule; people: number[] }[] {
    const people = this.scope.members(whoOf(rule));
    const measure = this.measured.length > 0 ? kindOf(rule).measure?.(rule, this.scope) : undefined;
    if (!measure) return [{ rule, people }];
    const distances = distancesOf(rule, this.scope);
    const rivals = this.measured
      .filter((own) => own.measure.subject === measure.subject && mayOverrule(own.rule, rule))
      .map((own) => ({ ...own, replaces: replacedBy(own.measure, measure) }));
    const replacedFor = (person: number): ("min" | "max")[] => {
      const hers = rivals.filter((own) => (own.distances.get(person) ?? Infinity) < (distances.get(person) ?? 0));
      return (["min", "max"] as const).filter((bound) => hers.some(({ replaces }) => replaces[bound]));
    };
    return [...groupBy(people, (person) => replacedFor(person).join()).values()].flatMap((alike) => {
      const replaced = replacedFor(alike[0]!);
      if (replaced.length === 0) return [{ rule, people: alike }];
      const left = withFields(rule, Object.fromEntries(replaced.map((bound) => [bound, undefined])));
      const isBounded = ("min" in left && left.min !== undefined) || ("max" in left && left.max !== undefined);
      return isBounded ? [{ rule: left, people: alike }] : [];
    });
  }
}
