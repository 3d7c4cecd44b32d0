import { COLUMN, figureAt, MAX, required, WHO } from "../columns.ts";
import { lackOfTimes } from "../faults.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import type { Scope } from "../scope.ts";
import { barredBy } from "./only.ts";

export interface NightHours {
  who: string[];
  max: number;
  /** Those with fewer night hours are left out of the mean. */
  ignoreUnder?: number | undefined;
  /** When the 16-hour night band starts. */
  bandStart?: string | undefined;
}

/** Night-only staff are left out of the mean. They are those who must never work the day shift. */
function withDayWork(people: readonly number[], scope: Scope): number[] {
  const { marks } = scope;
  const days = marks.where(({ role, typedOnly }) => role === "day" && !typedOnly);
  const bans = [
    ...[...scope.rulesOf("avoids"), ...scope.rulesOf("count").filter(({ max }) => max === 0)]
      .filter(({ on }) => on.length === 0)
      .map((rule) => ({ ...rule, barred: marks.idsIn(marks.meant(rule.shifts)) })),
    ...scope.rulesOf("only").map((rule) => ({ ...rule, barred: barredBy(rule, marks) })),
  ].filter(({ importance }) => importance === "must");
  const isBarred = (person: number, id: string): boolean =>
    bans.some(({ who, barred }) => barred.includes(id) && scope.members(who).includes(person));
  return people.filter((person) => days.length === 0 || !days.every((id) => isBarred(person, id)));
}

/** Japan's cap on the ward's mean night hours. */
export const nightHours: Kind<NightHours> = {
  heading: "loads",
  firmness: FIRMNESS.loads,
  ofCrew: true,
  columns: {
    who: WHO,
    ignoreUnder: { ...figureAt(COLUMN.atLeast), usual: 16 },
    max: required(MAX),
    bandStart: { holds: "time", at: COLUMN.with, usual: "17:00" },
  },
  faultIn: (_, shifts) => lackOfTimes(shifts),

  compile: ({ max, ignoreUnder, bandStart }, scope, people) => [
    {
      kind: "nightHours",
      who: scope.names(withDayWork(people, scope)),
      hours: max,
      ignoreUnder: ignoreUnder || undefined,
      bandStart,
    },
  ],
};
