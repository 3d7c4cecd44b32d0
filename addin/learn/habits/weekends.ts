/** Whole weekends, no two running, and the Friday night before them. */
import { type SheetRule, sheetRule } from "../../rules/index.ts";
import type { Importance } from "../../ward/importance.ts";
import type { Sample } from "../../ward/sample.ts";
import type { Cast } from "../cast.ts";
import { counted, PRIOR, type Verdict, weigh } from "../evidence.ts";
import type { Past } from "../past.ts";

/** One person's weekend. */
interface Weekend {
  /** Of its two days; undefined if she was away on one. */
  worked: number | undefined;
  fridayNight: boolean;
  previous: Weekend | undefined;
}

export function weekendHabits(past: Past, cast: Cast): SheetRule[] {
  const people = cast.ordinary.filter((person) => past.ever(person, past.onWard, [0, 6]) > 0);
  if (people.length === 0) return [];
  const night = past.parts.find(({ part }) => part === "night");
  const known = new Map<Sample, Weekend[][]>();
  const weekendsOf = (month: Sample, person: number): Weekend[] => {
    const row = month.row(person);
    const weekends: Weekend[] = [];
    month.days.forEach(({ weekday }, day) => {
      if (weekday !== 6) return;
      const [friday = -1, saturday = -1, sunday = -1] = [row[day - 1], row[day], row[day + 1]];
      const worked =
        past.there[saturday] && past.there[sunday]
          ? (past.onWard[saturday] ?? 0) + (past.onWard[sunday] ?? 0)
          : undefined;
      weekends.push({ worked, fridayNight: Boolean(night?.mask[friday]), previous: weekends.at(-1) });
    });
    return weekends;
  };
  const byPerson = (month: Sample): Weekend[][] =>
    known.get(month) ??
    known
      .set(
        month,
        people.map((person) => weekendsOf(month, person)),
      )
      .get(month) ??
    [];
  const tried = (
    isBroken: (weekend: Weekend) => boolean | undefined,
    ceiling: Importance = "high",
  ): Verdict | undefined =>
    weigh(
      {
        prior: PRIOR.uncommon,
        luck: ["peers"],
        ceiling,
        unit: "weekends",
        count: (month) => counted(byPerson(month).flat(), isBroken),
      },
      past,
    );

  const whole = tried(({ worked }) => (worked ? worked === 1 : undefined));
  const alternate = tried(({ worked, previous }) =>
    previous?.worked && worked !== undefined ? worked > 0 : undefined,
  );
  const isTwoCells = past.shifts.some(({ continues }) => continues);
  const friday = isTwoCells
    ? undefined
    : tried(({ worked, fridayNight }) => (fridayNight && worked !== undefined ? worked === 0 : undefined));
  const isFree = ({ worked, fridayNight }: Weekend): boolean => !worked && !fridayNight;
  const count = (month: Sample): ReturnType<typeof counted> =>
    counted(byPerson(month), (weekends) => (weekends.length >= 3 ? !weekends.some(isFree) : undefined));
  const oneFree = alternate
    ? undefined
    : weigh({ prior: PRIOR.even, luck: ["peers"], ceiling: "medium", unit: "people", count }, past);
  return [
    ...(whole ? [sheetRule("wholeWeekends", { ...whole })] : []),
    ...(alternate ? [sheetRule("alternateWeekends", { ...alternate })] : []),
    ...(friday ? [sheetRule("fridayNight", { ...friday })] : []),
    ...(oneFree ? [sheetRule("freeWeekends", { min: 1, ...oneFree })] : []),
    sheetRule("fair", { shifts: ["work"], on: ["restday"], importance: "low", evidence: past.say.fairness }),
  ];
}
