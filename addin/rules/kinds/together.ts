import { countOf } from "../../../shared/lists.ts";
import { ANY } from "../../ward/marks.ts";
import { required, SHIFTS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";

export interface Together {
  who: string[];
  /** By default, the parts of the day. */
  shifts: string[];
}

/** On any day, those of these people who work one of these shifts all work the same one. */
export const together: Kind<Together> = {
  heading: "staffing",
  firmness: FIRMNESS.loads,
  ofCrew: true,
  columns: { who: required(WHO), shifts: SHIFTS },

  compile({ shifts }, { marks }) {
    const names = shifts.length === 0 || shifts.includes("work") ? Object.values(ANY) : shifts;
    const named = names.map((name) => marks.idsIn(marks.meantAsWorked([name])));
    // A mark that answers to two of the names is at odds with neither.
    const either = named
      .map((ids) => ids.filter((id) => countOf(named, (other) => other.includes(id)) === 1))
      .filter((ids) => ids.length > 0);
    return either.length > 1 ? [{ kind: "together", either }] : [];
  },
};
