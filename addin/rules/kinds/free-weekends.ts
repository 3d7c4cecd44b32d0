import { MIN, required, WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";

export interface FreeWeekends {
  who: string[];
  min: number;
}

/** Whole weekends off in the month. A night that runs into the Saturday spoils one, as does last month's Saturday. */
export const freeWeekends: Kind<FreeWeekends> = {
  heading: "weekends",
  firmness: FIRMNESS.loads,
  columns: { who: WHO, min: required(MIN) },
  measure: ({ min }) => ({ subject: "weekends off", min }),
  looksBack: () => 2,

  compile({ min }, scope) {
    const eve = scope.marks.overnight();
    return [
      { kind: "weekends", free: true, min: Math.min(min, scope.dates(["Sun"]).length), ...(eve.length > 0 && { eve }) },
    ];
  },
};
