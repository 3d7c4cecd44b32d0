import type { Role } from "../../ward/marks.ts";
import { plural } from "./plural.ts";

/** Your ward, and Learn again. */
export const ward = {
  title: "Your ward",
  hint: "Click anything that is not right.",
  learnedFrom: ([latest, ...others]: string[]): string =>
    `Learned from ${latest}${others.length > 0 ? ` and ${plural(others.length, "earlier month")}` : ""}.`,
  found: (people: number, period: string): string => `${plural(people, "person", "people")}, ${period}`,
  means: (mark: string): string => `${mark} means`,
  typedOnly: ", typed only",
  outline: "Show on the sheet",
  marks: "Marks",
  roles: {
    day: "day",
    evening: "evening",
    night: "night",
    morning: "after a night",
    duty: "other duty",
    off: "day off",
    leave: "leave",
    absence: "absence",
  } satisfies Record<Role, string>,
  meaning: (roles: string[]): string => roles.join(" and "),
  crew: (min: number, max: number): string => (min === max ? `${min} a day` : `${min}–${max} a day`),
  guessed: "Guessed. Are these right?",
  allRight: "They are right",
  doubts: {
    unknown: "Wardsheet does not know this mark, and went by where it stands.",
    partOfMonth: "It was worked in only part of last month, so Wardsheet leaves it to you.",
    dayOff: "It looks like the day off.",
    legend: "The legend calls it leave, but it has a crew every day.",
  },
  filled: "Wardsheet fills this in",
  several: (names: string[]): string => `${names.slice(0, 3).join(", ")} and ${names.length - 3} others`,
  exceptions: (count: number): string => `${plural(count, "one-off exception")}, as you made the month`,
  relaxed: "No repair of a few changes keeps to all your habits. This one gives way here:",
  oldBreaches: "This was so before the absence:",
  keptButUnusual: "No rule is broken, but look at the lines below.",

  learnAgain: "Learn again",
  reasons: {
    newLearner: "Wardsheet now learns more from your months than when this workbook was set up.",
    newMonths: "There are finished months that the rules have not been learned from.",
  },
  nothingNew: "Your months teach nothing that the rules do not have.",
  wouldChange: "Your own rules and edits stay. Tick anything else that should stay as it is.",
  marksChanged: "Marks that would change",
  dropped: "Rules that would go",
  added: "Rules that would be added",
  apply: "Make these changes",
  applied: "The rules are learned again. Undo takes that back.",
};
