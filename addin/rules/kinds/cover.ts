import { groupBy } from "../../../shared/lists.ts";
import { MAX, MIN, ON, SHIFTS, WHO } from "../columns.ts";
import { faultInBounds } from "../faults.ts";
import { type Bounds, FIRMNESS, type Kind, type Picks } from "../kind.ts";
import { staffedOn } from "../staffing.ts";

/** Each day, so many of these people are on these shifts. */
export const cover: Kind<Picks & Bounds> = {
  heading: "staffing",
  firmness: FIRMNESS.staffing,
  ofCrew: true,
  columns: { who: WHO, shifts: SHIFTS, on: ON, min: MIN, max: MAX },
  faultIn: faultInBounds,

  compile: (rule, scope) => [
    {
      kind: "cover",
      ...staffedOn(rule, scope.rulesOf("cover"), scope),
      shifts: scope.marks.meant(rule.shifts),
      min: rule.min,
      max: rule.max,
    },
  ],

  exceptions: (rule, breaches) =>
    [...groupBy(breaches, ({ found = 0 }) => found)].map(([found, days]) => ({
      ...rule,
      on: days.flatMap(({ date }) => date ?? []),
      min: rule.min === undefined ? undefined : Math.min(rule.min, found),
      max: rule.max === undefined ? undefined : Math.max(rule.max, found),
    })),
};
