import { range } from "../../shared/lists.ts";
import { type Rule, kindOf as solverKindOf } from "../../shared/rules/index.ts";
import type { Primitives, Total } from "../../shared/rules/primitives.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { Ward } from "../../shared/ward/ward.ts";
import { kindOf, type SheetRule, whoOf } from "./index.ts";
import { Leeway } from "./leeway.ts";
import { distancesOf } from "./own-rules.ts";
import type { Scope } from "./scope.ts";

/** What one of her own rules bars: for each day that it speaks of, by shift, above 0 where she may not have it. */
interface Bar {
  distance: number;
  isMust: boolean;
  cells: { day: number; units: readonly number[] }[];
}

/** Her leeway under her own rules, and without them. */
interface Bound {
  own: Leeway;
  free: Leeway;
}

const NOTHING: Primitives = { cell() {}, sequence() {}, total() {}, gated() {} };

/**
 * Finds whom her own rules excuse from a wider one: those who could keep it but for them. It reads what rules compile to, so
 * it holds for every kind.
 */
export class Excuses {
  private readonly ward: Ward;
  /** By person, nearest first. */
  private readonly bars = new Map<number, Bar[]>();
  private readonly known = new Map<string, Bound>();

  constructor(
    private readonly scope: Scope,
    frame: Problem,
    compile: (rule: SheetRule) => Rule[],
  ) {
    this.ward = new Ward(frame);
    for (const rule of scope.rules) {
      const { excusesFrom } = kindOf(rule);
      const isOwn = excusesFrom === "ward" || (excusesFrom && whoOf(rule).length > 0);
      if (isOwn && (rule.importance === "must" || rule.importance === "high")) this.addBars(rule, compile(rule));
    }
  }

  /** The people who are excused from one of the solver's rules that `rule` becomes. */
  from(rule: SheetRule): (made: Rule) => Set<number> {
    const { ofCrew, sharesOut, heading } = kindOf(rule);
    // A wish can give way on the one day that it clashes, so it never lets her off her rest for the whole month.
    const takesAMust = heading === "rest" && rule.importance === "must";
    const bound = new Map<number, Bound>();
    for (const [person, distance] of ofCrew || this.bars.size === 0 ? [] : distancesOf(rule, this.scope)) {
      const nearer =
        this.bars.get(person)?.filter((bar) => bar.distance < distance && (bar.isMust || !takesAMust)) ?? [];
      if (nearer.length > 0) bound.set(person, this.boundBy(person, nearer));
    }
    return (made) => (bound.size > 0 ? this.contradicted(made, bound, Boolean(sharesOut)) : new Set());
  }

  /** The solver's rule without these people; nothing if it binds nobody else. */
  without(made: Rule, excused: ReadonlySet<number>): Rule[] {
    if (excused.size === 0) return [made];
    const who = this.scope.names(this.ward.nurses(made.who).filter((person) => !excused.has(person)));
    return who.length > 0 ? [{ ...made, who }] : [];
  }

  private addBars(rule: SheetRule, compiled: readonly Rule[]): void {
    const bars = new Map(
      [...distancesOf(rule, this.scope)].map(([person, distance]): [number, Bar] => [
        person,
        { distance, isMust: rule.importance === "must", cells: [] },
      ]),
    );
    const cell: Primitives["cell"] = (person, day, units) => bars.get(person)?.cells.push({ day, units });
    for (const made of compiled) solverKindOf(made).compile(made, this.ward, { ...NOTHING, cell });
    for (const [person, bar] of bars)
      if (bar.cells.length > 0)
        this.bars.set(
          person,
          [...(this.bars.get(person) ?? []), bar].sort((a, b) => a.distance - b.distance),
        );
  }

  private boundBy(person: number, bars: readonly Bar[]): Bound {
    const key = `${person} ${bars.map((bar) => this.bars.get(person)?.indexOf(bar))}`;
    const known = this.known.get(key);
    if (known) return known;
    const { shifts } = this.ward.problem;
    const fillable = range(shifts.length).filter((shift) => !shifts[shift]?.fixedOnly);
    const free = this.scope.credited(person).map((id) => {
      const shift = this.ward.shiftIndex.get(id ?? "");
      return shift === undefined || fillable.includes(shift) ? fillable : [shift];
    });
    const own = [...free];
    for (const { day, units } of bars.flatMap(({ cells }) => cells)) {
      const left = own[day]?.filter((shift) => !units[shift]) ?? [];
      if (left.length > 0) own[day] = left;
    }
    const bound = { own: new Leeway(own), free: new Leeway(free) };
    this.known.set(key, bound);
    return bound;
  }

  private contradicted(made: Rule, bound: ReadonlyMap<number, Bound>, sharesOut: boolean): Set<number> {
    const { ward } = this;
    const excused = new Set<number>();
    const test = (person: number, breaks: (leeway: Leeway) => boolean): void => {
      const hers = excused.has(person) ? undefined : bound.get(person);
      if (hers && breaks(hers.own) && !breaks(hers.free)) excused.add(person);
    };
    const work = ward.shifts(["work"]);
    const who = this.scope.names(ward.nurses(made.who).filter((person) => bound.has(person)));
    let last: Total | undefined;
    solverKindOf(made).compile({ ...made, who }, ward, {
      cell: (person, day, units) => test(person, (leeway) => leeway.breaksCell(day, units)),
      sequence(people, sequence) {
        for (const person of people)
          for (const day of sequence.days) test(person, (leeway) => leeway.breaksSequence(sequence, day));
      },
      total(total, bounds) {
        // A fair share bounds one total again and again, ever more loosely.
        if (total === last) return;
        last = total;
        if (sharesOut) test(total.nurses[0] ?? -1, (leeway) => leeway.isOutside(total, work));
        test(total.nurses[0] ?? -1, (leeway) => leeway.breaksTotal(total, bounds));
      },
      gated: (gates, bounds) => test(gates[0]?.total.nurses[0] ?? -1, (leeway) => leeway.breaksGates(gates, bounds)),
    });
    return excused;
  }
}
