import type { Setup } from "../rules/setup.ts";
import type { Texts } from "../texts/index.ts";
import type { ShiftRow } from "../ward/marks.ts";
import type { Month } from "../ward/month.ts";
import { learnCover } from "./cover.ts";
import { learnLoads } from "./loads.ts";
import { pastOf } from "./past.ts";
import { learnSequences } from "./sequences.ts";
import { learnStaff } from "./staff.ts";

/** The staff and the rules of a finished month. */
export function learn(
  month: Month,
  shifts: readonly ShiftRow[],
  holidays: ReadonlySet<string>,
  texts: Texts,
): Pick<Setup, "staff" | "rules"> {
  const { staff, groupings } = learnStaff(month.people);
  const past = pastOf(month, staff, shifts, holidays, texts.evidence);
  const loads = learnLoads(past, groupings);
  const madeFor = (name: string): string[] =>
    [...loads.groups].flatMap(([group, members]) => (members.includes(name) ? [group] : []));
  return {
    staff: staff.map((row) => ({ ...row, groups: [...row.groups, ...madeFor(row.name)] })),
    rules: [...learnCover(past, groupings), ...learnSequences(past), ...loads.rules],
  };
}
