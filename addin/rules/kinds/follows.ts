import { ON, STEPS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";

export interface Follows {
  who: string[];
  sequence: string[][];
  on: string[];
}

/** The last day of this sequence follows the others, unless she is away. `on` picks that last day. */
export const follows: Kind<Follows> = {
  heading: "rest",
  firmness: FIRMNESS.habits,
  columns: { who: WHO, sequence: STEPS, on: ON },
  looksBack: ({ sequence }) => sequence.length - 1,

  compile({ sequence, on }, scope) {
    const { marks } = scope;
    const steps = sequence.map((step) => marks.meantForRest(step));
    const last = marks.idsIn(steps.pop() ?? []);
    // Training may take the place of a shift, but not of a rest.
    const isRest = marks.idsIn(["work"]).every((id) => !last.includes(id) || marks.mornings.includes(id));
    const kept = isRest ? [...last, ...marks.away] : marks.orExcused(last);
    const others = marks.where(({ id }) => !kept.includes(id));
    return [{ kind: "pattern", ...scope.on(on), sequence: [...steps.map((step) => marks.offWithout(step)), others] }];
  },
};
