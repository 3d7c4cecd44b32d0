import { memoOn } from "../../shared/memo.ts";
import type { Month } from "../ward/month.ts";
import { trimmed } from "../ward/spelling.ts";
import type { Layout } from "./layout.ts";
import { markOf, ownDays } from "./layout.ts";
import { idsOf } from "./read.ts";

export const monthOf = memoOn((layout: Layout): Month => {
  const ids = idsOf(layout.people);
  return {
    source: layout.sheet,
    dates: ownDays(layout, layout.dates),
    people: layout.people.map(({ facts, cells }, k) => ({
      id: ids[k]!,
      facts,
      marks: ownDays(layout, cells).map((cell) => trimmed(markOf(cell))),
      tail: cells.slice(0, layout.tailDays).map((cell) => trimmed(markOf(cell))),
    })),
  };
});
