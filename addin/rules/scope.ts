import { groupBy, range } from "../../shared/lists.ts";
import { daysBetween, namesOfDay } from "../../shared/ward/calendar.ts";
import { isLeave, NONE, shiftFinder } from "../ward/marks.ts";
import { type Month, rowOf, shiftsOfRow } from "../ward/month.ts";
import type { SheetRule, SheetRuleKind, SheetRuleOf } from "./index.ts";
import { MarkSets } from "./mark-sets.ts";
import type { RuleMonth } from "./rule-month.ts";

/** One month as a kind of rule sees it: the people, days and marks that a row picks, and what each person had before. */
export class Scope {
  readonly marks: MarkSets;
  /** By day: every name by which a rule can pick it. */
  readonly namesOfDays: string[][];
  /** Those that are not switched off. */
  readonly rules: SheetRule[];
  private readonly peopleByName = new Map<string, number[]>();
  private readonly pastRows = new Map<Month, string[][]>();
  private readonly leave: Set<string>;

  constructor(readonly month: RuleMonth) {
    this.marks = new MarkSets(month.shifts);
    this.namesOfDays = month.dates.map((date) => namesOfDay(date, month.holidays));
    this.rules = month.rules.filter(({ importance }) => importance !== "off");
    this.leave = new Set(this.marks.where(isLeave));
    month.people.forEach(({ name, groups }, person) => {
      for (const one of [name, ...groups]) this.peopleByName.set(one, [...(this.peopleByName.get(one) ?? []), person]);
    });
  }

  rulesOf<K extends SheetRuleKind>(kind: K): SheetRuleOf<K>[] {
    return this.rules.filter((rule) => rule.kind === kind) as SheetRuleOf<K>[];
  }

  /** A rule may name people who have left. */
  present(who: readonly string[]): string[] {
    return who.filter((name) => this.peopleByName.has(name));
  }

  members(who: readonly string[]): number[] {
    if (who.length === 0) return range(this.month.people.length);
    return [...new Set(who.flatMap((name) => this.peopleByName.get(name) ?? []))].sort((a, b) => a - b);
  }

  names(people: readonly number[]): string[] {
    return people.flatMap((person) => this.month.people[person]?.name ?? []);
  }

  /** Works something out for each person, and gathers those for whom it is the same. `who` is left out if that is all. */
  alike<T extends object>(people: readonly number[], workOut: (person: number) => T): (T & { who?: string[] })[] {
    const each = people.map((person) => ({ person, result: workOut(person) }));
    const groups = [...groupBy(each, ({ result }) => JSON.stringify(result)).values()];
    return groups.map((group) => ({
      ...group[0]!.result,
      ...(groups.length > 1 && { who: this.names(group.map(({ person }) => person)) }),
    }));
  }

  dates(on: readonly string[]): string[] {
    return this.month.dates.filter(
      (_, day) => on.length === 0 || this.namesOfDays[day]?.some((name) => on.includes(name)),
    );
  }

  /** A solver rule's `on`, which is left out for every day. */
  on(on: readonly string[]): { on?: string[] } {
    return on.length > 0 ? { on: this.dates(on) } : {};
  }

  /** Her row as her own totals count it: an absence that was covered stands as the shift that she missed. */
  credited(person: number): (string | undefined)[] {
    return this.month.cells[person]?.map(({ shift, credit }) => credit ?? shift) ?? [];
  }

  isAway(shift: string | undefined): boolean {
    return shift === NONE || this.leave.has(shift ?? "");
  }

  pastRow(month: Month, person: number): string[] {
    if (!this.pastRows.has(month)) {
      const find = shiftFinder(this.month.shifts);
      const rowFor = ({ name }: { name: string }): string[] =>
        shiftsOfRow(rowOf(month, name)?.marks ?? month.dates.map(() => ""), find);
      this.pastRows.set(month, this.month.people.map(rowFor));
    }
    return this.pastRows.get(month)?.[person] ?? [];
  }

  /** Her shifts on so many days up to the eve of the month, oldest first, with NONE where nothing is known. */
  history(person: number, days: number): string[] {
    const { dates, past, before } = this.month;
    const shifts = new Array<string>(days).fill(NONE);
    const lay = (row: readonly string[], first: number): void => {
      for (const [day, shift] of row.entries()) if (first + day >= 0 && first + day < days) shifts[first + day] = shift;
    };
    const known = before[person] ?? [];
    for (const month of known.length < days ? past.toReversed() : []) {
      const first = days + daysBetween(dates[0]!, month.dates[0]!);
      if (first + month.dates.length > 0) lay(this.pastRow(month, person), first);
    }
    lay(known, days - known.length);
    return shifts;
  }
}
