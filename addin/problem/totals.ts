import { groupBy, runsOf } from "../../shared/lists.ts";
import type { WardRule } from "../rules/setup.ts";
import { isLeave, NONE } from "../ward/marks.ts";
import { LONG_LEAVE } from "../ward/month.ts";
import type { Scope } from "./scope.ts";
import type { WardMonth } from "./ward-month.ts";

/** A total meant for so many days is scaled to the month, and shrinks for whoever is away. */
export class Totals {
  /** By person: the days on which she is not on the staff or is on long leave, and her other days of leave. */
  private readonly away: { gone: Set<string>; leave: number }[];

  constructor(
    private readonly ward: WardMonth,
    private readonly scope: Scope,
  ) {
    const leave = new Set(ward.setup.shifts.filter(isLeave).map(({ id }) => id));
    this.away = ward.cells.map((row) => {
      const onLeave = runsOf(row, ({ shift = "", credit }) => leave.has(shift) && !credit);
      const gone = new Set(ward.dates.filter((_, day) => row[day]!.shift === NONE));
      for (const { start, length } of onLeave)
        if (length >= LONG_LEAVE) for (const date of ward.dates.slice(start, start + length)) gone.add(date);
      return { gone, leave: onLeave.reduce((days, { length }) => days + (length < LONG_LEAVE ? length : 0), 0) };
    });
  }

  of(
    rule: WardRule,
    shifts: readonly string[],
  ): { who?: string[]; on?: string[]; min?: number; max?: number; unit?: "minutes" }[] {
    const { ward, scope, away } = this;
    const isHours = rule.kind === "hours";
    const countsLeave =
      ward.setup.shifts.some((shift) => shift.role === "leave" && shifts.includes(shift.id)) || shifts.includes("off");
    const alike = groupBy(
      scope.members(rule.who),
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
        ...((rule.on.length > 0 || gone.size > 0) && { on: scope.dates(rule).filter((date) => !gone.has(date)) }),
        ...(rule.min !== undefined && { min: (isLoose ? Math.floor : Math.round)(rule.min * size * minScale + 1e-9) }),
        ...(rule.max !== undefined && {
          max: (isLoose ? Math.ceil : Math.round)(Math.max(0, rule.max * size * scale - 1e-9)),
        }),
        ...(isHours && { unit: "minutes" as const }),
      };
    });
  }
}
