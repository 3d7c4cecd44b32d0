import { ON, required, SHIFTS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind, type Picks, weightOf } from "../kind.ts";
import { requestRules } from "../requests.ts";

/** A request for none of these shifts on these days. */
export const avoids: Kind<Picks> = {
  heading: "people",
  firmness: FIRMNESS.limits,
  excusesFrom: "wider",
  columns: { who: WHO, shifts: required(SHIFTS), on: ON },

  compile(rule, scope, people) {
    const shifts = scope.marks.offWithout(scope.marks.meant(rule.shifts));
    // A habit that was learned is nobody's request.
    if (rule.evidence) return [{ kind: "routine", ...scope.on(rule.on), shifts, avoid: true }];
    return requestRules(
      { kind: "request", on: scope.dates(rule.on), shifts, avoid: true },
      weightOf(rule),
      scope,
      people,
    );
  },
};
