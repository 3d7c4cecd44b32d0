import { commonest, countOf, groupBy, mean, median, range, runsOf, shareOf, sum } from "../../shared/lists.ts";
import { type SheetRule, type SheetRuleOf, sheetRule } from "../rules/index.ts";
import { NONE, type ShiftRow, writtenAs } from "../ward/marks.ts";
import { LONG_LEAVE } from "../ward/month.ts";
import { usualLeast, usualMost } from "./chance.ts";
import type { Past, PastRow } from "./past.ts";
import type { Grouping } from "./staff.ts";

/** Loads this far apart are different contracts. */
const CONTRACT_GAP = 3;

export interface Loads {
  rules: SheetRule[];
  /** Groups that no column of the sheet shows, with their members. */
  groups: Map<string, string[]>;
}

interface LoadClass {
  who: string[];
  members: PastRow[];
}

const isAway = (past: Past, id: string): boolean => /leave|absence/.test(past.shift(id)?.role ?? "");

const paidDays = (past: Past, { shifts }: PastRow): number =>
  countOf(shifts, (id) => past.works(id) || isAway(past, id));

/** By a column that explains the loads, if there is one; otherwise by the gaps between them. */
function loadClasses(
  past: Past,
  present: PastRow[],
  groupings: readonly Grouping[],
  made: Loads["groups"],
): LoadClass[] {
  const load = (person: PastRow): number => paidDays(past, person);
  for (const { groups, isContract } of groupings.toSorted((a, b) => Number(b.isContract) - Number(a.isContract))) {
    const classes = groups
      .map((group) => ({ who: [group], members: present.filter((person) => person.groups.includes(group)) }))
      .filter(({ members }) => members.length > 0);
    const medians = classes.map(({ members }) => median(members.map(load)));
    const explained = sum(
      classes.map(({ members }, k) =>
        countOf(members, (person) => Math.abs(load(person) - medians[k]!) < CONTRACT_GAP),
      ),
    );
    if (explained === present.length && Math.max(...medians) - Math.min(...medians) >= (isContract ? 1 : CONTRACT_GAP))
      return classes;
  }
  const clusters: PastRow[][] = [];
  for (const person of present.toSorted((a, b) => load(a) - load(b))) {
    const last = clusters.at(-1);
    if (last && load(person) - load(last.at(-1)!) < CONTRACT_GAP) last.push(person);
    else clusters.push([person]);
  }
  if (clusters.length === 1) return [{ who: [], members: present }];
  const largest = clusters.toSorted((a, b) => b.length - a.length)[0];
  return clusters.map((members) => {
    const group = past.say.loadGroup(median(members.map(load)));
    made.set(
      group,
      [...members, ...(members === largest ? past.people.filter((person) => !present.includes(person)) : [])].map(
        ({ name }) => name,
      ),
    );
    return { who: [group], members };
  });
}

function loadRules(past: Past, { who, members }: LoadClass, byContract: boolean): SheetRule[] {
  const loads = members.map((person) => paidDays(past, person));
  const rule = (min: number, max: number, fields: Partial<SheetRuleOf<"count">> = {}): SheetRule =>
    sheetRule("count", {
      who,
      shifts: ["work", "leave"],
      min,
      max,
      days: past.days.length,
      evidence: past.say.people(
        countOf(loads, (load) => load >= min && load <= max),
        loads.length,
      ),
      ...fields,
    });
  const mode = commonest(loads)!;
  const level = shareOf(loads, (load) => load === mode);
  if (level >= 0.5 && byContract && loads.length >= 3) return [rule(mode, mode)];
  const [low, high] = level >= 0.8 ? [mode, mode] : [Math.floor(mean(loads)), Math.ceil(mean(loads))];
  return [
    rule(Math.max(0, Math.min(low - 1, usualLeast(loads))), Math.max(high + 1, usualMost(loads))),
    rule(low, high, { importance: "high" }),
  ];
}

function shiftRules(
  past: Past,
  shift: ShiftRow,
  present: PastRow[],
  groupings: readonly Grouping[],
  oneLoad: boolean,
  made: Loads["groups"],
): SheetRule[] {
  const times = (person: PastRow): number => countOf(person.shifts, (id) => id === shift.id);
  const rate = sum(present.map(times)) / sum(present.map((person) => paidDays(past, person)));
  const expected = (people: readonly PastRow[]): number => rate * sum(people.map((person) => paidDays(past, person)));
  const inGroup = (group: string): PastRow[] => past.people.filter(({ groups }) => groups.includes(group));
  const exempt = groupings
    .flatMap(({ groups }) => groups)
    .filter(
      (group) =>
        expected(inGroup(group)) >= 5 && sum(inGroup(group).map(times)) <= Math.floor(expected(inGroup(group)) / 12),
    );
  const isExempt = ({ groups }: PastRow): boolean => groups.some((group) => exempt.includes(group));
  const others = present.filter((person) => !isExempt(person));
  const never = others.filter((person) => times(person) === 0 && expected([person]) >= 2.5);
  const workers = others.filter((person) => !never.includes(person));
  const counts = workers.map(times);
  const common = { shifts: [shift.id] };
  const none = (who: string[], people: number, fields: Partial<SheetRuleOf<"count">> = {}): SheetRule[] =>
    who.length > 0
      ? [sheetRule("count", { ...common, who, max: 0, evidence: past.say.people(people, people), ...fields })]
      : [];
  const rules = [
    ...none(exempt, countOf(past.people, isExempt)),
    // Where some have only one, having none may be luck.
    ...none(
      never.map(({ name }) => name),
      never.length,
      { importance: Math.min(...counts) >= 2 ? "must" : "high" },
    ),
  ];
  if (shift === past.working.find(({ role }) => role === "day") || workers.length === 0) return rules;

  // Those who work little else would make a ward-wide range too wide to mean anything.
  const specialists = workers.filter((person) => times(person) >= 2 * median(counts) + 2);
  const usual = workers.filter((person) => !specialists.includes(person)).map(times);
  const who = usual.length < present.length ? [past.say.worksGroup(writtenAs(shift.id))] : [];
  const isOutside = (person: PastRow): boolean =>
    never.includes(person) || specialists.includes(person) || isExempt(person);
  for (const group of who)
    made.set(
      group,
      past.people.filter((person) => !isOutside(person)).map(({ name }) => name),
    );
  const min = Math.min(Math.floor(mean(usual)) - 1, usualLeast(usual));
  const max = Math.max(Math.ceil(mean(usual)) + 1, usualMost(usual));
  const evidence = past.say.people(
    countOf(usual, (count) => count >= min && count <= max),
    usual.length,
  );
  const days = past.days.length;
  return [
    ...rules,
    sheetRule("count", { ...common, who, days, max, evidence, ...(oneLoad && min > 0 && { min }) }),
    ...specialists.map((person) =>
      sheetRule("count", {
        ...common,
        who: [person.name],
        days,
        min: times(person) - 1,
        max: times(person) + 1,
        evidence: past.say.people(1, 1),
      }),
    ),
    sheetRule("fair", { ...common, who, importance: "medium", evidence: past.say.fairness }),
  ];
}

function weekendRules(past: Past, present: readonly PastRow[]): SheetRule[] {
  const weekendDays = range(past.days.length).filter((day) =>
    past.days[day]!.some((name) => name === "Sat" || name === "Sun"),
  );
  const weekends = [...groupBy(weekendDays, (day) => (past.days[day]!.includes("Sun") ? day - 1 : day)).values()];
  const free = present.map(({ shifts }) => countOf(weekends, (days) => !days.some((day) => past.works(shifts[day]!))));
  const fair = (on: string): SheetRule =>
    sheetRule("fair", { shifts: ["work"], on: [on], importance: "low", evidence: past.say.fairness });
  const keepsOne = weekends.length >= 3 && shareOf(free, Boolean) >= 0.85;
  return [
    ...(keepsOne
      ? [
          sheetRule("freeWeekends", {
            min: 1,
            importance: "medium",
            evidence: past.say.people(countOf(free, Boolean), free.length),
          }),
        ]
      : []),
    fair("restday"),
    fair("holiday"),
  ];
}

/** How much each person works, who never works which shift, and what is to be shared fairly. */
export function learnLoads(past: Past, groupings: readonly Grouping[]): Loads {
  const wasThere = ({ shifts }: PastRow): boolean =>
    shareOf(shifts, (id) => id === NONE) < 0.1 &&
    runsOf(shifts, (id) => isAway(past, id)).every(({ length }) => length < LONG_LEAVE);
  const present = past.people.filter(wasThere);
  const groups: Loads["groups"] = new Map();
  if (present.length === 0) return { rules: [], groups };
  const classes = loadClasses(past, present, groupings, groups);
  const rules = [
    ...classes.flatMap((one) => loadRules(past, one, classes.length > 1)),
    ...past.working
      .filter(({ role }) => role !== "morning")
      .flatMap((shift) => shiftRules(past, shift, present, groupings, classes.length === 1, groups)),
    ...weekendRules(past, present),
  ];
  return { rules, groups };
}
