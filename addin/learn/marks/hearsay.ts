import { rolesOfMark } from "../../ward/lexicon/dictionary.ts";
import { isWork, type Role } from "../../ward/marks.ts";
import { keyOf } from "../../ward/spelling.ts";
import type { Legend } from "./legend.ts";
import type { Usage, Use } from "./usage.ts";

/** What is said of the marks, apart from how they behave. */
export interface Sayings {
  legend: Legend;
  /** Her own answers, by the mark's key. They are not questioned. */
  told: ReadonlyMap<string, Role>;
}

/** What a mark is said to mean. With no roles, nobody knows it. */
export interface Hearsay {
  roles: Role[];
  /** She or the legend said so, and not just the dictionary. */
  stated: boolean;
  /** The legend calls it leave, yet it has a steady crew. */
  contested: boolean;
}

const isOneLetter = (key: string): boolean => /^[A-Z]$/.test(key);

/** Legend and dictionary are each believed until the mark's behaviour speaks clearly against them. */
export function hearsayOn(use: Use, usage: Usage, { legend, told }: Sayings): Hearsay {
  const keys = [use.key, ...use.spellings.map(keyOf)];
  const answer = keys.map((key) => told.get(key)).find(Boolean);
  if (answer) return { roles: [answer], stated: true, contested: false };

  const isStaffed = usage.hasSteadyCrew(use);
  const isLeaveRole = (role: Role): boolean => role === "leave" || role === "absence";
  const explained = keys.map((key) => legend.get(key)?.role).find(Boolean);
  const contested = explained !== undefined && isLeaveRole(explained) && isStaffed;
  if (explained && !contested) return { roles: [explained], stated: true, contested };

  // A letter that means a day off in one language is a shift in another. Days off do not shun the weekend.
  const shunsRestDays = isOneLetter(use.key) && usage.share(use) > 0.1 && usage.restDayLift(use) < 0.6;
  const listed = [use.key, ...use.spellings].map(rolesOfMark).find(({ length }) => length > 0) ?? [];
  const roles = listed.filter((role) => !(isStaffed && isLeaveRole(role)) && !(shunsRestDays && role === "off"));
  return { roles, stated: false, contested: contested && !roles.some(isWork) };
}

/** One Latin letter is a guess, whatever the dictionary lists it as. */
export const isGuess = (use: Use, { roles, stated }: Hearsay): boolean =>
  !stated && (roles.length !== 1 || isOneLetter(use.key));
