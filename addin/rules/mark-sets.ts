import { unique } from "../../shared/lists.ts";
import { DAY_MINUTES, type Shift, spanOf } from "../../shared/ward/shift.ts";
import { ANY, isLeave, isWork, NONE, type Role, type ShiftRow, shiftsMeant } from "../ward/marks.ts";

const PART_OF: Partial<Record<Role, Shift["part"]>> = {
  day: "day",
  evening: "evening",
  night: "night",
  morning: "night",
};

const orWork = (names: readonly string[]): readonly string[] => (names.length > 0 ? names : ["work"]);

/** The sets of marks that rules speak of. No names at all mean any work. */
export class MarkSets {
  /** As the solver knows them, with NONE last. */
  readonly solverShifts: Shift[];
  /** What a day away holds: leave or an absence that she types in, or NONE. */
  readonly away: string[];
  /** Training and the like, which takes the place of whatever she would have had. */
  readonly duty: string[];
  /** The second cells of nights. */
  readonly mornings: string[];

  constructor(readonly rows: readonly ShiftRow[]) {
    this.away = [...this.where((row) => isLeave(row) && row.typedOnly), NONE];
    this.duty = this.where(({ role, typedOnly }) => role === "duty" && typedOnly);
    this.mornings = this.where(({ continues }) => continues);
    this.solverShifts = [...rows.map((row) => this.solverShift(row)), { id: NONE, off: true, fixedOnly: true }];
  }

  where(test: (row: ShiftRow) => unknown): string[] {
    return this.rows.filter(test).map(({ id }) => id);
  }

  /** A selector for the solver, which may hold `work` and `off`. */
  meant(names: readonly string[]): string[] {
    return shiftsMeant(orWork(names), this.rows);
  }

  /** For rest and runs, training counts as a day shift. */
  meantForRest(names: readonly string[]): string[] {
    return shiftsMeant(orWork(names), this.rows, true);
  }

  /** For what a person is to work: a 24-hour shift staffs the day, but is no day shift for her. */
  meantAsWorked(names: readonly string[]): string[] {
    return shiftsMeant(
      orWork(names),
      this.rows.map((row) => ({ ...row, also: [] })),
    );
  }

  /** A selector's marks, with `work` and `off` spelt out. */
  idsIn(selector: readonly string[]): string[] {
    return this.where(({ id, role }) => selector.includes(id) || selector.includes(isWork(role) ? "work" : "off"));
  }

  /** Those of a selector's marks that Wardsheet may write. */
  filledIn(selector: readonly string[]): string[] {
    const ids = this.idsIn(selector);
    return this.where(({ id, typedOnly }) => !typedOnly && ids.includes(id));
  }

  /** The same for all names that mean the same shifts. */
  keyOf(names: readonly string[]): string {
    const meant = this.meant(names);
    const filled = this.filledIn(meant);
    return (filled.length > 0 ? filled : this.idsIn(meant)).join("\n");
  }

  /** The selector, in which `off` no longer takes in these marks. */
  offWithout(selector: readonly string[], left: readonly string[] = this.away): string[] {
    if (!selector.includes("off")) return [...selector];
    const off = this.idsIn(["off"]).filter((id) => !left.includes(id));
    return unique([...selector.filter((name) => name !== "off"), ...off]);
  }

  /** What keeps a rule that has her on these shifts. */
  orExcused(selector: readonly string[]): string[] {
    return unique([...selector, ...this.away, ...this.duty]);
  }

  /** The marks of the nights that this mark is the second cell of. */
  firstCellsOf({ continues }: ShiftRow): string[] {
    return continues ? shiftsMeant([continues], this.rows).filter((id) => !this.mornings.includes(id)) : [];
  }

  /** The second cells of these nights. */
  morningsAfter(ids: readonly string[]): string[] {
    return this.where((row) => this.firstCellsOf(row).some((id) => ids.includes(id)));
  }

  /** The nights that run into the next day: all but those whose times say otherwise. */
  overnight(): string[] {
    return this.meant([ANY.night]).filter(
      (id) =>
        !this.mornings.includes(id) &&
        ((this.spanOf(id)?.to ?? Infinity) > DAY_MINUTES || this.morningsAfter([id]).length > 0),
    );
  }

  /** One of `then` after one of `first` is work after a late shift, or a second shift of the same kind. */
  takesRest(first: readonly string[], then: readonly string[]): boolean {
    const rolesIn = (selector: readonly string[]): Role[] => {
      const ids = this.filledIn(selector);
      return this.rows.filter(({ id }) => ids.includes(id)).map(({ role }) => role);
    };
    return rolesIn(first).some(
      (a) => isWork(a) && rolesIn(then).some((b) => isWork(b) && (a !== "day" || b === "day")),
    );
  }

  spanOf(id: string): ReturnType<typeof spanOf> {
    return spanOf(this.solverShifts.find((shift) => shift.id === id) ?? {});
  }

  /** What each mark adds to a total of this selector. */
  sizes(selector: readonly string[], unit: "shifts" | "hours"): Map<string, number> {
    const ids = this.idsIn(selector);
    return new Map(
      this.solverShifts.map(({ id, minutes = 0 }) => [id, !ids.includes(id) ? 0 : unit === "hours" ? minutes / 60 : 1]),
    );
  }

  /** The most that one day which Wardsheet fills can add to such a total. */
  largest(selector: readonly string[], unit: "shifts" | "hours"): number {
    const sizes = this.sizes(selector, unit);
    const filled = this.filledIn(selector);
    return Math.max(0, ...(filled.length > 0 ? filled : this.idsIn(selector)).map((id) => sizes.get(id) ?? 0));
  }

  private solverShift(row: ShiftRow): Shift {
    const model = row.start || row.hours ? row : this.rows.find(({ id }) => id === row.countsAs);
    const { start, end, hours } = model ?? {};
    const span = spanOf({ start, end });
    return {
      id: row.id,
      start,
      end,
      continues: this.mainNightOf(row.continues ? row : model),
      minutes: hours === undefined ? span && span.to - span.from : Math.round(hours * 60),
      part: PART_OF[row.role],
      off: !isWork(row.role),
      fixedOnly: row.typedOnly,
      absence: row === this.rows.find(({ role }) => role === "absence"),
    };
  }

  /** The solver knows one first cell for each second cell. */
  private mainNightOf(morning: ShiftRow | undefined): string | undefined {
    const ids = morning ? this.firstCellsOf(morning) : [];
    const isPlain = ({ id, typedOnly, also }: ShiftRow): boolean => ids.includes(id) && !typedOnly && !also?.length;
    return ids.find((id) => id === morning?.continues) ?? this.rows.find(isPlain)?.id ?? ids[0];
  }
}
