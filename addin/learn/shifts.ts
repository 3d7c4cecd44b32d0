import { shareOf } from "../../shared/lists.ts";
import { timeOf } from "../../shared/ward/shift.ts";
import { timesIn } from "../ward/lexicon/dictionary.ts";
import type { BlankMeaning } from "../ward/marks.ts";
import { BLANK, isWork, type ShiftRow, shiftIdOf } from "../ward/marks.ts";
import type { Month } from "../ward/month.ts";
import { keyOf } from "../ward/spelling.ts";
import type { Legend } from "./legend.ts";
import { type Meaning, meaningsIn } from "./roles.ts";

function timesOf(mark: string, legend: Legend): Pick<ShiftRow, "start" | "end"> {
  const own = timesIn(mark);
  const { start, end } = own ? { start: timeOf(own.from), end: timeOf(own.to) } : (legend.get(keyOf(mark)) ?? {});
  return start ? { start, end } : {};
}

/** The ward's marks, from its finished months and its legend, and those of them that she had better be asked about. */
export function learnShifts(
  months: readonly Month[],
  legend: Legend,
  blank: BlankMeaning,
): { shifts: ShiftRow[]; doubtful: string[] } {
  const meanings = meaningsIn(months, legend);
  const usual = (role: Meaning["role"]): string | undefined => {
    const found = meanings.find((meaning) => meaning.role === role && (meaning.regular || role === "off"));
    return blank === role ? BLANK : found && shiftIdOf(found.mark);
  };
  const shifts = meanings.map((meaning): ShiftRow => {
    const { key, mark, role, regular } = meaning;
    const id = shiftIdOf(mark);
    const isFilled = role === "off" ? id === usual("off") : regular && isWork(role) && role !== "duty";
    const night = meanings.find(
      (other) => other.role === "night" && other.regular && shareOf(other.after, (next) => next === key) >= 0.85,
    );
    return {
      id,
      role,
      meaning: legend.get(key)?.meaning ?? "",
      typedOnly: !isFilled,
      ...timesOf(mark, legend),
      // A rare second spelling, or a second night code, must not escape the rules of the first.
      ...(!isFilled && isWork(role) && role !== "duty" && usual(role) && { countsAs: usual(role) }),
      ...(role === "morning" && night && { continues: shiftIdOf(night.mark) }),
    };
  });
  if (blank !== "undecided")
    shifts.unshift({ id: BLANK, role: blank, meaning: legend.get("")?.meaning ?? "", typedOnly: false });
  for (const [key, { mark, meaning, role }] of legend)
    if (key !== "" && !meanings.some((used) => used.key === key))
      shifts.push({
        id: shiftIdOf(mark),
        role,
        meaning,
        typedOnly: true,
        ...timesOf(mark, legend),
        ...(isWork(role) && usual(role) && { countsAs: usual(role) }),
      });
  return { shifts, doubtful: meanings.filter(({ doubtful }) => doubtful).map(({ mark }) => mark) };
}
