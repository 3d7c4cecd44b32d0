import { renamed } from "../rules/index.ts";
import type { Absence } from "../ward/absence.ts";
import type { Finding } from "../ward/check.ts";
import type { Problem, Roster } from "../ward/problem.ts";
import type { CoverResult } from "./cover.ts";
import type { FillResult } from "./fill.ts";

const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

/** A two-way map between real names and random ids. */
class Aliases {
  private readonly aliasOf = new Map<string, string>();
  private readonly nameOf = new Map<string, string>();

  readonly hide = (name: string): string => {
    if (!this.aliasOf.has(name)) {
      const alias = `x${randomId()}`;
      this.aliasOf.set(name, alias);
      this.nameOf.set(alias, name);
    }
    return this.aliasOf.get(name)!;
  };

  readonly reveal = (alias: string): string => this.nameOf.get(alias) ?? alias;
}

const mapRoster = (roster: Roster, nurse: (id: string) => string, shift: (id: string) => string): Roster =>
  Object.fromEntries(Object.entries(roster).map(([id, row]) => [nurse(id), row.map(shift)]));

/** Replaces every name, group and mark with a random id, and drops all free text. One disguise serves one request. */
export class Disguise {
  private readonly people = new Aliases();
  private readonly shifts = new Aliases();

  /** Built field by field, so that a field added to the schema later stays at home until it is listed here. */
  problem(problem: Problem): Problem {
    const [person, shift] = [this.people.hide, this.shifts.hide];
    const isClass = (name: string): boolean => name === "work" || name === "off";
    const selected = (name: string): string[] => [
      ...(isClass(name) ? [name] : []),
      ...(problem.shifts.some(({ id }) => id === name) ? [shift(name)] : []),
    ];
    return {
      start: problem.start,
      days: problem.days,
      holidays: problem.holidays,
      shifts: problem.shifts.map(({ id, continues, start, end, minutes, off, fixedOnly, absence }) => ({
        id: shift(id),
        continues: continues && shift(continues),
        start,
        end,
        minutes,
        off,
        fixedOnly,
        absence,
      })),
      nurses: problem.nurses.map(({ id, groups, before, skill, calledIn }) => ({
        id: person(id),
        groups: groups?.map(person),
        before: before?.map(shift),
        skill,
        calledIn,
      })),
      fixed: problem.fixed?.map((cell) => ({
        nurse: person(cell.nurse),
        date: cell.date,
        shift: shift(cell.shift),
        credit: cell.credit && shift(cell.credit),
      })),
      roster: problem.roster && mapRoster(problem.roster, person, shift),
      rules: problem.rules.map((rule) => ({
        ...renamed(rule, { who: (names) => names.map(person), shifts: (names) => names.flatMap(selected) }),
        label: undefined,
      })),
    };
  }

  absence({ nurse, date, until, without }: Absence): Absence {
    return { nurse: this.people.hide(nurse), date, until, without: without?.map(this.people.hide) };
  }

  revealFill(result: FillResult): FillResult {
    return { ...result, roster: this.revealRoster(result.roster), breaches: this.revealFindings(result.breaches) };
  }

  revealCover({ options }: CoverResult): CoverResult {
    const [person, shift] = [this.people.reveal, this.shifts.reveal];
    return {
      options: options.map((option) => ({
        ...option,
        roster: this.revealRoster(option.roster),
        changes: option.changes.map(({ nurse, date, from, to }) => ({
          nurse: person(nurse),
          date,
          from: shift(from),
          to: shift(to),
        })),
        breaches: this.revealFindings(option.breaches),
        newBreaches: this.revealFindings(option.newBreaches),
      })),
    };
  }

  private revealRoster(roster: Roster): Roster {
    return mapRoster(roster, this.people.reveal, this.shifts.reveal);
  }

  private revealFindings(findings: readonly Finding[]): Finding[] {
    return findings.map((finding) =>
      finding.nurse ? { ...finding, nurse: this.people.reveal(finding.nurse) } : finding,
    );
  }
}
