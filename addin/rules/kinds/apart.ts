import type { Rule } from "../../../shared/rules/index.ts";
import { ON, required, SHIFTS, WHO, WITH } from "../columns.ts";
import { FIRMNESS, type Kind, type Picks } from "../kind.ts";
import { onTogether } from "../overlaps.ts";

export interface Apart extends Picks {
  /** If any are named, each of `who` is kept from each of them, and not from the rest of `who`. */
  others: string[];
}

/** These people are not on the ward together. */
export const apart: Kind<Apart> = {
  heading: "staffing",
  firmness: FIRMNESS.limits,
  ofCrew: true,
  columns: { who: required(WHO), shifts: SHIFTS, on: ON, others: WITH },

  compile(rule, scope, people) {
    const covers = onTogether(rule.shifts, scope.marks).map(
      (shifts): Rule => ({ kind: "cover", ...scope.on(rule.on), shifts, max: 1 }),
    );
    if (rule.others.length === 0) return covers;
    const others = scope.members(rule.others);
    const isMirrored = (one: number, other: number): boolean =>
      other <= one && people.includes(other) && others.includes(one);
    const pairs = people.flatMap((one) =>
      others.filter((other) => !isMirrored(one, other)).map((other) => scope.names([one, other])),
    );
    return pairs.flatMap((who) => covers.map((cover) => ({ ...cover, who })));
  },
};
