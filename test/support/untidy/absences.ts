import { countOf, range } from "../../../shared/lists.ts";
import { ABSENT, crewOn, staffedAs } from "./slips.ts";
import { judgeCover, withCells } from "./verdicts.ts";

const ABSENCES = 2;
const MOST_TRIED = 10;

/** A crew's least size shows only if she went down to it on this many days. */
const TIGHT_DAYS = 4;

/** A good cover by one stand-in, who may be let off the day before or after; or undefined. */
function coverByHand(ward, { name, day }) {
  const { habits, months } = ward;
  const month = months.at(-1);
  const missed = habits.nightEnds.includes(month.rows[name][day + 1]) ? [day, day + 1] : [day];
  const cells = (markOn) => Object.fromEntries(missed.map((one) => [one, markOn(one)]));
  const without = withCells(
    month,
    name,
    cells(() => ABSENT),
  );
  const shift = cells((one) => month.rows[name][one]);
  for (const letOff of [{}, { [missed.at(-1) + 1]: habits.off[0] }, { [day - 1]: habits.off[0] }])
    for (const standIn of Object.keys(month.rows).filter((other) => other !== name)) {
      const covered = withCells(without, standIn, { ...shift, ...letOff });
      if (judgeCover(ward, { name, day }, covered).good) return covered;
    }
  return undefined;
}

/** Absences in the last finished month, from crews with nobody to spare. Each comes with `hers`, a good cover. */
export function drawAbsences(dice, ward) {
  const { habits, months } = ward;
  const month = months.at(-1);
  const candidates = habits.crews.flatMap(({ marks, least }) => {
    const isTight = (one, day) => {
      const size = crewOn(one, marks, day);
      return size > 0 && size === least[staffedAs(habits, one.dates[day])];
    };
    const timesSeen = (size) =>
      countOf(
        months.flatMap((one) => one.dates.map((_, day) => isTight(one, day) && crewOn(one, marks, day))),
        (seen) => seen === size,
      );
    const shownSizes = least.filter((size) => timesSeen(size) >= TIGHT_DAYS);
    return range(month.dates.length)
      .slice(2, -4)
      .filter((day) => isTight(month, day) && shownSizes.includes(crewOn(month, marks, day)))
      .flatMap((day) =>
        Object.keys(month.rows).flatMap((name) => (marks.includes(month.rows[name][day]) ? { name, day } : [])),
      );
  });
  const absences = [];
  for (const absence of dice.shuffled(candidates).slice(0, MOST_TRIED)) {
    const hers = absences.every(({ day }) => day !== absence.day) && coverByHand(ward, absence);
    if (hers) absences.push({ ...absence, hers });
    if (absences.length === ABSENCES) return absences;
  }
  return undefined;
}
