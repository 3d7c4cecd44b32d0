import { WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import type { Scope } from "../scope.ts";

export const FRIDAY_NIGHT = "Friday night";

/** For each person, the shifts that are weekend work on a Friday, as a solver rule's `eve`. */
export function weekendEves(scope: Scope): (person: number) => { eve?: string[] } {
  const bound = new Set(scope.rulesOf("fridayNight").flatMap(({ who }) => scope.members(who)));
  const eve = scope.marks.overnight();
  return (person) => (bound.has(person) && eve.length > 0 ? { eve } : {});
}

/** A Friday night is weekend work: she has none before a weekend off, and it counts among her weekends. */
export const fridayNight: Kind<{ who: string[] }> = {
  heading: "weekends",
  firmness: FIRMNESS.loads,
  columns: { who: WHO },
  looksBack: () => 2,

  compile(_, { marks }) {
    const off = marks.offWithout(["off"]);
    return [
      {
        kind: "pattern",
        label: FRIDAY_NIGHT,
        on: ["Sun"],
        sequence: [marks.overnight(), [...off, ...marks.mornings], off],
      },
    ];
  },
};
