import { groupBy, sum } from "../../../shared/lists.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { COLUMN, figureAt, MIN, ON, required, SHIFTS, WHO, WITH } from "../columns.ts";
import { FIRMNESS, type Kind, type Picks } from "../kind.ts";
import { staffedDates } from "../staffing.ts";

export interface Grade extends Picks {
  min: number;
  standIns: string[];
  /** For each place that a stand-in takes. */
  cost?: number | undefined;
}

/**
 * Khalili's grades. Nobody fills two places, so a grade's pool must hold its own need and those of every grade that draws on
 * that pool alone. Each place that a stand-in takes is a cost, and part of Z1.
 */
export const grade: Kind<Grade> = {
  heading: "staffing",
  firmness: FIRMNESS.staffing,
  ofCrew: true,
  columns: {
    who: required(WHO),
    shifts: required(SHIFTS),
    on: ON,
    min: required(MIN),
    standIns: WITH,
    cost: figureAt(COLUMN.atMost),
  },

  compile(rule, scope, people) {
    const all = scope.rulesOf("grade");
    const poolOf = ({ who, standIns }: Grade): string[] => scope.names(scope.members([...who, ...standIns]));
    const [pool, dates, shifts] = [poolOf(rule), staffedDates(rule, all, scope), scope.marks.meant(rule.shifts)];
    const within = all
      .filter(
        (other) => String(other.shifts) === String(rule.shifts) && poolOf(other).every((name) => pool.includes(name)),
      )
      .map((other) => ({ min: other.min, on: staffedDates(other, all, scope) }));
    const needOn = (date: string): number => sum(within.map(({ min, on }) => (on.includes(date) ? min : 0)));
    const covers = [...groupBy(dates, needOn)].map(
      ([min, on]): Rule => ({ kind: "cover", who: pool, shifts, on, min }),
    );
    if (!rule.cost || pool.length === people.length) return covers;
    return [
      ...covers,
      {
        kind: "cover",
        label: "Z1",
        who: scope.names(people),
        shifts,
        on: dates,
        min: rule.min,
        weight: rule.cost,
        firm: undefined,
      },
    ];
  },
};
