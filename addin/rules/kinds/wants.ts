import { unique } from "../../../shared/lists.ts";
import { ON, required, SHIFTS, WHO } from "../columns.ts";
import { type Kind, type Picks, weightOf } from "../kind.ts";
import { requestRules } from "../requests.ts";

/** A request for one of these shifts on these days. A day away does not refuse it. */
export const wants: Kind<Picks> = {
  heading: "people",
  columns: { who: WHO, shifts: required(SHIFTS), on: ON },

  compile(rule, scope, people) {
    const shifts = unique([...scope.marks.meantAsWorked(rule.shifts), ...scope.marks.away]);
    return requestRules(
      { kind: "request", on: scope.dates(rule.on), shifts, avoid: false },
      weightOf(rule),
      scope,
      people,
    );
  },
};
