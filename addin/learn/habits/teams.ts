/** What a crew is made of: so many from each team or grade, and enough skill. */
import { mean, median, sum } from "../../../shared/lists.ts";
import { type SheetRule, type SheetRuleOf, sheetRule } from "../../rules/index.ts";
import { namesOfTypes } from "../../ward/day-types.ts";
import type { Shifts } from "../../ward/precedent.ts";
import type { Sample } from "../../ward/sample.ts";
import type { Cast } from "../cast.ts";
import { counted, type Habit, PRIOR, stepping, strictest } from "../evidence.ts";
import type { Past } from "../past.ts";
import { staffedAlike } from "./day-classes.ts";

type Cover = SheetRuleOf<"cover">;

function groupRules(past: Past, cast: Cast, { names, mask }: Shifts, types: number[], who: string[]): Cover[] {
  const members = who.flatMap((group) => cast.members(group));
  const crews = past.latest.crewsOn(mask, types, members);
  const [usual, largest] = [median(crews), Math.max(0, ...crews)];
  if (largest === 0) return [];
  const habit = (isBroken: (crew: number) => boolean, prior: number): Habit => ({
    prior,
    luck: ["peers"],
    unit: "days",
    count: (month) => counted(month.crewsOn(mask, types, members), isBroken),
  });
  const atLeast = (min: number): Habit =>
    habit((crew) => crew < min, who.length > 1 ? PRIOR.common : min === 1 ? -0.2 : -1);
  const mins = usual > 0 ? stepping(usual, 1) : [];
  const least = strictest(mins, atLeast, past) ?? strictest(mins, atLeast, past, "high");
  const atMost = (max: number): Habit => ({ ...habit((crew) => crew > max, PRIOR.common), ceiling: "high" });
  const most = strictest(stepping(Math.max(1, usual), largest), atMost, past, "high");
  const common = { who, shifts: names, on: namesOfTypes(types) };
  return [
    ...(least
      ? [sheetRule("cover", { ...common, importance: least.importance, evidence: least.evidence, min: least.figure })]
      : []),
    ...(most
      ? [sheetRule("cover", { ...common, importance: most.importance, evidence: most.evidence, max: most.figure })]
      : []),
  ];
}

function groupingRules(past: Past, cast: Cast, part: Shifts, types: number[], groups: readonly string[]): Cover[] {
  const crews = past.latest.crewsOn(part.mask, types);
  const rules = groups.flatMap((group) => groupRules(past, cast, part, types, [group]));
  const leastOf = (who: readonly string[]): number =>
    sum(rules.map((rule) => (rule.who.some((group) => who.includes(group)) ? (rule.min ?? 0) : 0)));
  const allBut = (left: readonly string[]): string[] => groups.filter((group) => !left.includes(group));
  // "Any registered nurse" is often all the grades but one. It is worth a rule where its parts do not add up to it.
  const pooled = (groups.length < 3 ? [] : groups).flatMap((left) =>
    groupRules(past, cast, part, types, allBut([left])).filter(
      ({ who, min = 0, importance }) => importance === "must" && min > leastOf(who),
    ),
  );
  const isImplied = ({ who, max }: Cover): boolean =>
    max !== undefined && max >= Math.max(...crews) - leastOf(allBut(who));
  return [...rules.filter((rule) => !isImplied(rule)), ...pooled];
}

function skillRules(past: Past, cast: Cast, { names, mask }: Shifts): SheetRule[] {
  const rated = cast.people.flatMap(({ skill }, person) => (skill === undefined ? [] : [{ person, skill }]));
  if (rated.length === 0) return [];
  const meansIn = (month: Sample): number[] =>
    month.days.flatMap((_, day) => {
      const crew = rated.filter(({ person }) => mask[month.row(person)[day] ?? -1]);
      return crew.length > 0 ? [mean(crew.map(({ skill }) => skill))] : [];
    });
  const lowest = meansIn(past.latest).sort((a, b) => a - b);
  const figures = lowest.slice(0, 3).map((average) => Math.floor(average * 10 + 1e-6) / 10);
  const habit = (average: number): Habit => ({
    prior: -1,
    luck: ["peers"],
    unit: "days",
    count: (month) => counted(meansIn(month), (one) => one < average - 1e-6),
  });
  // A crew well below all the others is a slip. One just below them is where her line is.
  const lines = figures.filter((figure, at) => at === 0 || figure - (lowest[at - 1] ?? 0) >= 0.05).reverse();
  const found = strictest(lines, habit, past) ?? strictest(lines, habit, past, "high");
  return found
    ? [
        sheetRule("skill", {
          shifts: names,
          average: found.figure,
          importance: found.importance,
          evidence: found.evidence,
        }),
      ]
    : [];
}

export function teamHabits(past: Past, cast: Cast): SheetRule[] {
  const seen = new Set<string>();
  const isNew = (group: string): boolean => {
    const members = String(cast.members(group));
    return cast.members(group).length > 1 && !seen.has(members) && Boolean(seen.add(members));
  };
  const teams = cast.groupings.filter(({ isContract }) => !isContract).map(({ groups }) => groups.filter(isNew));
  return past.parts.flatMap((part) => [
    ...teams.flatMap((groups) => {
      const classes = staffedAlike(past, part.mask);
      const always = groupingRules(past, cast, part, classes.flat(), groups);
      const adds = ({ who, min = 0, importance }: Cover): boolean =>
        importance === "must" && !always.some((rule) => String(rule.who) === String(who) && (rule.min ?? 0) >= min);
      const narrower =
        classes.length > 1 ? classes.flatMap((types) => groupingRules(past, cast, part, types, groups)) : [];
      return [...always, ...narrower.filter(adds)];
    }),
    ...skillRules(past, cast, part),
  ]);
}
