import { WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";

export const SPLIT_WEEKEND = "split weekend";

/** She works both Saturday and Sunday, or neither. A day away is neither worked nor off. */
export const wholeWeekends: Kind<{ who: string[] }> = {
  heading: "weekends",
  firmness: FIRMNESS.loads,
  heft: 2.5,
  columns: { who: WHO },
  looksBack: () => 1,

  compile(_, { marks }) {
    const off = marks.offWithout(["off"]);
    // The morning on which a Friday night ends is not a Saturday worked.
    const work = marks.idsIn(["work"]).filter((id) => !marks.mornings.includes(id));
    return [
      [work, off],
      [off, work],
    ].map((sequence) => ({ kind: "pattern", label: SPLIT_WEEKEND, on: ["Sun"], sequence }));
  },
};
