import { groupBy } from "../../shared/lists.ts";
import type { Part } from "../ward/marks.ts";
import type { StaffRow } from "../ward/person.ts";
import type { Grouping } from "./staff.ts";

/** More people than this are a group on the Staff sheet, and not a list of names. */
const MOST_NAMED = 4;

/** Who is who: the people that rules are for, the names of their groups, and those who have been found unlike the rest. */
export class Cast {
  /** Groups that no column of the sheet shows, with their members. */
  readonly made = new Map<string, number[]>();
  /** They have no shifts; they keep to a rotation; their week is the same each week. */
  readonly idle = new Set<number>();
  readonly rotating = new Set<number>();
  readonly fixedWeek = new Set<number>();
  /** For each part of the day, those whom a rule of their own keeps from it. */
  readonly spared = new Map<Part, Set<number>>();

  constructor(
    readonly people: readonly StaffRow[],
    /** Those who are on the latest finished month. */
    readonly current: readonly number[],
    readonly groupings: readonly Grouping[],
  ) {}

  /** Those whose days the ward's own habits decide. */
  get ordinary(): number[] {
    return this.rostered.filter((person) => !this.rotating.has(person) && !this.fixedWeek.has(person));
  }

  get rostered(): number[] {
    return this.current.filter((person) => !this.idle.has(person));
  }

  members(group: string): number[] {
    return this.people.flatMap(({ groups }, person) => (groups.includes(group) ? [person] : []));
  }

  names(people: readonly number[]): string[] {
    return people.flatMap((person) => this.people[person]?.name ?? []);
  }

  /** How a rule names these people: as everyone, by the sheet's own groups, by name, or as a new group called `label`. */
  who(people: readonly number[], label: string): string[] {
    const [chosen, rostered] = [new Set(people), new Set(this.rostered)];
    if (this.rostered.every((person) => chosen.has(person))) return [];
    for (const { groups } of this.groupings) {
      const inside = (group: string): number[] => this.members(group).filter((person) => rostered.has(person));
      const whole = groups.filter((group) => inside(group).length > 1 && inside(group).every((one) => chosen.has(one)));
      if (whole.flatMap(inside).length === people.length) return whole;
    }
    if (people.length <= MOST_NAMED) return this.names(people);
    const [same] = [...this.made].find(([, members]) => String(members) === String(people)) ?? [];
    const name = same ?? (this.made.has(label) ? `${label} (${this.made.size + 1})` : label);
    this.made.set(name, [...people]);
    return [name];
  }

  /** The same for a rule of the ward's, from which a rotation, a fixed week, or being among the `excused` lets a person off. */
  whoBar(people: readonly number[], label: string, excused: ReadonlySet<number> = new Set()): string[] {
    const chosen = new Set(people);
    return this.ordinary.every((person) => chosen.has(person) || excused.has(person)) ? [] : this.who(people, label);
  }
}

/** Gathers people who have the same rule of their own, so that they share one row. */
export function alike<Found extends { person: number }>(
  found: readonly Found[],
  keyOf: (one: Found) => unknown,
): (Found & { people: number[] })[] {
  return [...groupBy(found, (one) => JSON.stringify(keyOf(one))).values()].flatMap((same) =>
    same.slice(0, 1).map((first) => ({ ...first, people: same.map(({ person }) => person) })),
  );
}
