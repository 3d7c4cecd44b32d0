import { range, shareOf } from "../../shared/lists.ts";
import type { Rule } from "../../shared/rules/index.ts";
import { careRules } from "../../shared/ward/care.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import type { FixedCell, Problem, Roster } from "../../shared/ward/problem.ts";
import { type Shift, spanOf } from "../../shared/ward/shift.ts";
import { Refusal } from "../texts/refusal.ts";
import { isWork, NONE, type Role, type ShiftRow, shiftsMeant } from "../ward/marks.ts";
import { keyOf } from "../ward/spelling.ts";
import { shiftsBefore } from "./before.ts";
import type { Reading } from "./cells.ts";
import { MonthRules, WEIGHTS } from "./rules.ts";
import { factsOf } from "./settings.ts";
import type { WardMonth } from "./ward-month.ts";

/** A request outweighs any one preference. */
const REQUEST_WEIGHT = 30;
/** The label of the rules made from requests in the roster's own cells. */
export const ASKED_IN_CELL = "asked for";
export const FOR_A_PATIENT = "patient";

const PARTS: Partial<Record<Role, Shift["part"]>> = {
  day: "day",
  evening: "evening",
  night: "night",
  morning: "night",
};

function shiftOf(row: ShiftRow, all: readonly ShiftRow[]): Shift {
  const { start, end, hours, continues } =
    row.start || row.hours
      ? row
      : { ...all.find(({ id }) => id === row.countsAs), ...(row.continues && { continues: row.continues }) };
  const span = spanOf({ start, end });
  return {
    id: row.id,
    start,
    end,
    continues,
    minutes: hours === undefined ? span && span.to - span.from : Math.round(hours * 60),
    part: PARTS[row.role],
    off: !isWork(row.role),
    fixedOnly: row.typedOnly,
    absence: row === all.find(({ role }) => role === "absence"),
  };
}

/** The two cells of one night go together. Only an absence can come between them. */
function nightRules(
  { setup: { shifts, rules }, people, dates, cells }: WardMonth,
  before: readonly string[][],
): Rule[] {
  const allBut = (ids: string[]): string[] => shifts.map(({ id }) => id).filter((id) => !ids.includes(id));
  const absences = shifts.filter(({ role }) => role === "absence").map(({ id }) => id);
  const longest = rules.flatMap(({ kind, who, shifts: [named = ["work"]], max = 0, importance }) =>
    kind === "run" &&
    importance === "must" &&
    who.length === 0 &&
    named.includes("work") &&
    max > 1 &&
    max < dates.length
      ? [max]
      : [],
  );
  const seconds = shifts.filter(({ continues }) => continues);
  return seconds.flatMap(({ id, continues }): Rule[] => {
    const first = shiftsMeant([continues!], shifts);
    const second = shiftsMeant(
      seconds.filter((other) => other.continues === continues).map((other) => other.id),
      shifts,
    );
    const unknown = people
      .filter((_, person) => before[person]!.length === 0 && !cells[person]![0]!.typed)
      .map(({ name }) => name);
    return [
      { kind: "pattern", sequence: [first, [...allBut([...second, ...absences]), NONE]] },
      { kind: "pattern", sequence: [[...allBut(first), NONE], [id]] },
      // A night on the last day runs into next month, and must not make her stretch too long there.
      ...longest.map(
        (days): Rule => ({
          kind: "pattern",
          on: [dates.at(-1)!],
          sequence: [...range(days - 1).map(() => ["work"]), first],
          weight: WEIGHTS.high * 3,
        }),
      ),
      { kind: "request", who: unknown, on: [dates[0]!], shifts: [id], avoid: true },
    ];
  });
}

function problemOf(ward: WardMonth, isFixed: (reading: Reading, typedOnly: boolean) => boolean): Problem {
  const { people, dates, cells, setup, record } = ward;
  const before = shiftsBefore(ward);
  const rules = new MonthRules(ward);
  const typedOnly = new Set([NONE, ...setup.shifts.filter((shift) => shift.typedOnly).map(({ id }) => id)]);
  const phoned = record.steps.flatMap(({ kind, marks, absent }) =>
    kind === "cover" ? [...new Set(marks.map(([who]) => who))].filter((who) => who !== absent).map(keyOf) : [],
  );
  const fixed: FixedCell[] = [];
  const requests: Rule[] = [];
  people.forEach(({ name, from, until }, person) => {
    if (from || until) requests.push({ kind: "employed", who: [name], from, until });
    cells[person]!.forEach((reading, day) => {
      const { shift = NONE, credit, request } = reading;
      if (isFixed(reading, typedOnly.has(shift)))
        fixed.push({ nurse: name, date: dates[day]!, shift, credit: setup.shifts.find(({ id }) => id === credit)?.id });
      else if (request)
        requests.push(
          rules.weighed({
            kind: "request",
            label: ASKED_IN_CELL,
            who: [name],
            on: [dates[day]!],
            shifts: shiftsMeant(request.shifts, setup.shifts),
            avoid: request.avoid,
            weight: REQUEST_WEIGHT,
          }),
        );
    });
  });
  const problem = {
    ...factsOf(ward),
    start: dates[0]!,
    days: dates.length,
    holidays: dates.filter((date) => ward.holidays.has(date)),
    shifts: [...setup.shifts.map((row) => shiftOf(row, setup.shifts)), { id: NONE, off: true, fixedOnly: true }],
    nurses: people.map(({ name, groups, skill }, person) => ({
      id: name,
      groups,
      skill,
      before: before[person]!,
      calledIn: phoned.filter((key) => key === keyOf(name)).length,
    })),
    fixed,
  };
  const care = ward.stays
    .flatMap((stay) => careRules(stay, problem))
    .map((rule) => ({ ...rule, label: FOR_A_PATIENT }));
  return {
    ...problem,
    rules: [...nightRules(ward, before), ...setup.rules.flatMap((rule) => rules.of(rule)), ...care, ...requests],
  };
}

/** For each row of the Rules sheet, the places of its rules in either problem below. */
export function placesOfRules(ward: WardMonth): number[][] {
  const rules = new MonthRules(ward);
  let next = nightRules(ward, shiftsBefore(ward)).length;
  return ward.setup.rules.map((rule) => rules.of(rule).map(() => next++));
}

/** For a fill: whatever she typed stays. */
export const problemToFill = (ward: WardMonth): Problem => problemOf(ward, ({ typed }) => typed);

/** For a cover or a check: the roster as it stands, in which only training, leave and the like may not move. */
export function problemAsItStands(ward: WardMonth): Problem & { roster: Roster } {
  const roster = Object.fromEntries(
    ward.people.map(({ name }, person) => [name, ward.cells[person]!.map(({ shift = NONE }) => shift)]),
  );
  return { ...problemOf(ward, ({ untouchable }, typedOnly) => untouchable || typedOnly), roster };
}

export const wasFilled = ({ cells }: WardMonth): boolean => cells.flat().some(({ original }) => original !== undefined);

/** The cells that a fill keeps only because she typed them. */
export function typedCells(ward: WardMonth): NonNullable<Problem["fixed"]> {
  const immovable = new Set(problemAsItStands(ward).fixed!.map(({ nurse, date }) => date + nurse));
  return problemToFill(ward).fixed!.filter(({ nurse, date }) => !immovable.has(date + nurse));
}

/** The month as it stands, once there is a roster to speak of. */
export function finishedProblem(ward: WardMonth): Problem {
  if (shareOf(ward.cells.flat(), ({ shift }) => shift === undefined) > 0.3)
    throw new Refusal((t) => t.fillFirst(ward.layout.sheet));
  return parseProblem(problemAsItStands(ward));
}
