import { ON, STEPS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";

export interface Pattern {
  who: string[];
  sequence: string[][];
  on: string[];
}

/** This sequence does not occur. `on` picks its last day. */
export const pattern: Kind<Pattern> = {
  heading: "rest",
  firmness: FIRMNESS.habits,
  columns: { who: WHO, sequence: STEPS, on: ON },
  looksBack: ({ sequence }) => sequence.length - 1,

  compile({ sequence, on, importance }, scope) {
    const { marks } = scope;
    // What follows leave is planned with the leave known, so there it is a day off like any other. Sickness never is.
    const unplanned = marks.where(({ role }) => role === "absence");
    const steps = sequence.map((step, day) =>
      marks.offWithout(marks.meantForRest(step), day === sequence.length - 1 ? marks.away : unplanned),
    );
    const isLimit = importance === "high" && marks.takesRest(steps[0] ?? [], steps.at(-1) ?? []);
    return [{ kind: "pattern", ...scope.on(on), sequence: steps, ...(isLimit && { firm: FIRMNESS.limits }) }];
  },
};
