import { WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import { weekendEves } from "./friday-night.ts";

/** She does not work two weekends running. */
export const alternateWeekends: Kind<{ who: string[] }> = {
  heading: "weekends",
  firmness: FIRMNESS.loads,
  heft: 2.5,
  columns: { who: WHO },
  looksBack: () => 9,
  compile: (_, scope, people) =>
    scope.alike(people, weekendEves(scope)).map((own) => ({ kind: "weekends", ...own, among: 2, max: 1 })),
};
