import { countOf, groupBy, sum } from "../../shared/lists.ts";
import type { RuleOf } from "../../shared/rules/index.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { type ShiftSet, Ward } from "../../shared/ward/ward.ts";

/** A reason, in numbers, why cover cannot be met. */
export interface Shortfall {
  shifts: string[];
  who?: string[] | undefined;
  /** For one day; otherwise it is for the whole period. */
  date?: string;
  needed: number;
  possible: number;
}

type Cover = RuleOf<"cover">;

const within = (inner: ShiftSet, outer: ShiftSet, ward: Ward): boolean =>
  inner.every((inside, s) => !inside || outer[s] || ward.problem.shifts[s]!.fixedOnly);

/** Finds what plain counting shows to be impossible: more shifts needed than the caps allow, or than there are people free. */
export function shortfalls(problem: Problem): Shortfall[] {
  const ward = new Ward(problem);
  const hard = problem.rules.filter(({ weight }) => weight === undefined);
  const covers = hard.filter((rule): rule is Cover => rule.kind === "cover" && Boolean(rule.min));
  const caps = hard
    .filter(
      (rule): rule is RuleOf<"count"> => rule.kind === "count" && rule.max !== undefined && rule.unit !== "minutes",
    )
    .map((rule) => ({
      max: rule.max!,
      shifts: ward.shifts(rule.shifts),
      nurses: new Set(ward.nurses(rule.who)),
      days: new Set(ward.days(rule.on)),
    }));

  const test = (shifts: string[], who: string[] | undefined, needs: readonly number[]): Shortfall[] => {
    const set = ward.shifts(shifts);
    const canWork = (nurse: number, day: number): boolean => set[ward.fixed(nurse, day) ?? set.indexOf(true)]!;
    const mostOf = (nurse: number): number => {
      const days = ward.days().filter((day) => canWork(nurse, day));
      const limits = caps
        .filter((cap) => cap.nurses.has(nurse) && within(set, cap.shifts, ward))
        .map((cap) => {
          const usedUp = countOf(
            [...cap.days],
            (day) => !canWork(nurse, day) && cap.shifts[ward.credited(nurse, day, ward.fixed(nurse, day)!)],
          );
          const typedBeside = countOf(
            days,
            (day) => !cap.days.has(day) || cap.shifts[ward.fixed(nurse, day) ?? -1] === false,
          );
          return Math.max(0, Math.floor(cap.max) - usedUp) + typedBeside;
        });
      return Math.min(days.length, ...limits);
    };
    const most = new Map(ward.nurses(who).map((nurse) => [nurse, mostOf(nurse)]));
    const daily = needs.map((needed, day) => ({
      shifts,
      who,
      date: ward.dates[day]!,
      needed,
      possible: countOf([...most], ([nurse, limit]) => limit > 0 && canWork(nurse, day)),
    }));
    const whole = { shifts, who, needed: sum(needs), possible: sum([...most.values()]) };
    return whole.needed > whole.possible ? [whole] : daily.filter(({ needed, possible }) => needed > possible);
  };

  const demands = [...groupBy(covers, ({ shifts, who }) => JSON.stringify([shifts, who])).values()].map((rules) => {
    const needs = ward.dates.map(() => 0);
    for (const rule of rules) for (const day of ward.days(rule.on)) needs[day] = Math.max(needs[day]!, rule.min!);
    return { shifts: rules[0]!.shifts ?? ["work", "off"], who: rules[0]!.who, needs };
  });
  const single = demands.flatMap(({ shifts, who, needs }) => test(shifts, who, needs));
  if (single.length > 0) return single;

  // Shifts that do not overlap draw on the same people, so their needs add up. A night over two cells takes two days.
  const work = ward.shifts(["work"]);
  const apart: typeof demands = [];
  for (const demand of demands.filter(({ who, shifts }) => !who && within(ward.shifts(shifts), work, ward)))
    if (
      apart.every(({ shifts }) => ward.shifts(shifts).every((inside, s) => !inside || !ward.shifts(demand.shifts)[s]))
    )
      apart.push(demand);
  const spillsOver = (shifts: string[]): boolean =>
    problem.shifts.some(
      ({ id, continues }) => shifts.includes(continues ?? "") && apart.every((demand) => !demand.shifts.includes(id)),
    );
  return test(
    ["work"],
    undefined,
    ward
      .days()
      .map((day) =>
        sum(apart.map(({ shifts, needs }) => needs[day]! + (spillsOver(shifts) ? (needs[day - 1] ?? 0) : 0))),
      ),
  );
}
