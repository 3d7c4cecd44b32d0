import * as z from "zod";
import { countOf, sum } from "../lists.ts";
import type { ShiftSet, Ward } from "../ward/ward.ts";
import { oneEach, type RuleKind, ruleFields, selector, TIER } from "./kind.ts";

export const togetherSchema = z.strictObject({
  kind: z.literal("together"),
  ...ruleFields,
  on: selector.optional(),
  /** One shift selector for each of the shifts that the crew may be on. */
  either: z.array(selector).min(2),
});

type Together = z.infer<typeof togetherSchema>;

/** Each of `either` but the last, with all those after it. */
const rivalsOf = ({ either }: Together, ward: Ward): [ShiftSet, ShiftSet][] =>
  either.slice(0, -1).map((names, k) => [ward.shifts(names), ward.shifts(either.slice(k + 1).flat())]);

/** Each day, those of `who` who are on one of `either` are all on the same one. One unit is a pair on different ones. */
export const together: RuleKind<Together> = {
  tier: TIER.cover,

  *check(rule, ward, grid) {
    const [rivals, nurses] = [rivalsOf(rule, ward), ward.nurses(rule.who)];
    for (const day of ward.days(rule.on)) {
      const crewOn = (shifts: ShiftSet): number[] => nurses.filter((nurse) => shifts[grid[nurse]![day]!]);
      const pairs = rivals.flatMap(([one, others]) =>
        crewOn(one).map((nurse) => countOf(crewOn(others), (other) => other !== nurse)),
      );
      yield { day, amount: sum(pairs) };
    }
  },

  /**
   * Her being on one shift uses up all the room for colleagues on the others. Unlike gates, such sums are linear, so the
   * relaxation sees them, and each nurse who comes over lowers the breach.
   */
  compile(rule, ward, into) {
    const nurses = ward.nurses(rule.who);
    const room = nurses.length - 1;
    for (const [one, others] of rivalsOf(rule, ward)) {
      const shifts = { ofFirstNurse: oneEach(one).map((inside) => inside * room), perShift: oneEach(others) };
      for (const nurse of nurses) {
        const crew = [nurse, ...nurses.filter((other) => other !== nurse)];
        for (const day of ward.days(rule.on)) into.total({ ...shifts, nurses: crew, days: [day] }, { max: room });
      }
    }
  },

  rename: ({ either }, { shifts }) => ({ either: either.map(shifts) }),
};
