import type { CoverOption, CoverResult, CoverSettings } from "../../shared/api/cover.ts";
import type { Ticket } from "../../shared/api/job.ts";
import { range } from "../../shared/lists.ts";
import type { Absence } from "../../shared/ward/absence.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { cellKey, valueIn } from "../problem/cells.ts";
import { apartFromExceptions } from "../problem/exceptions.ts";
import { finishedProblem } from "../problem/problem.ts";
import { hiresOf } from "../problem/settings.ts";
import { sparing, withDaysOffFreed } from "../problem/spare-days.ts";
import { usualStaffing } from "../problem/staffing.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { readRecord } from "../records/record.ts";
import { findAgain, rostersIn } from "../records/rosters.ts";
import { idsOf } from "../sheet/read.ts";
import { type Assignment, assignmentsOf, type Committed, cellFinder, commit } from "../steps/commit.ts";
import { type Tools, ticketed } from "../steps/tools.ts";
import { Refusal } from "../texts/refusal.ts";
import { rolesOfMark } from "../ward/lexicon/dictionary.ts";
import { NONE, shiftsMeant } from "../ward/marks.ts";
import { type Area, areaAddress, contains } from "../workbook/address.ts";
import { undo } from "./undo.ts";

/** One person's days, as places in the WardMonth. */
export interface Spell {
  person: number;
  first: number;
  last: number;
}

export interface Covered extends Committed, CoverResult, Pick<CoverSettings, "method"> {
  /** The month as it was before the absence. */
  ward: WardMonth;
  problem: Problem;
  spell: Spell;
  absence: Absence;
  ticket?: Ticket | undefined;
  /** The one that is on the sheet: an option's place, or the float nurse. */
  chosen: number | "float";
}

export const chosenIn = ({ options, float, chosen }: Pick<Covered, "options" | "float" | "chosen">): CoverOption =>
  chosen === "float" ? float! : options[chosen]!;

/** Whose days are selected. */
export function spellAt({ cells, layout }: WardMonth, selection: Area | undefined): Spell {
  const hits = cells.flatMap((row, person) =>
    row.flatMap(({ source: { place } }, day) =>
      selection && place && contains(selection, place) ? [{ person, day }] : [],
    ),
  );
  if (hits.length === 0)
    throw new Refusal((t) => t.selectInGrid(selection && areaAddress(selection), areaAddress(layout.grid)));
  if (hits.some(({ person }) => person !== hits[0]!.person)) throw new Refusal((t) => t.selectOnePerson);
  return { person: hits[0]!.person, first: hits[0]!.day, last: hits.at(-1)!.day };
}

/** A night over two cells is missed whole, whichever of the two she selected. */
function wholeNights({ cells, setup: { shifts } }: WardMonth, { person, first, last }: Spell): Spell {
  const row = cells[person]!;
  const isOneNight = (day: number): boolean =>
    shifts.some(
      ({ id, continues }) =>
        continues &&
        shiftsMeant([id], shifts).includes(row[day + 1]?.shift ?? "") &&
        shiftsMeant([continues], shifts).includes(row[day]?.shift ?? ""),
    );
  // A mark that is known only by following nights may be the ward's day of rest, and then it becomes a plain day off.
  const second = shifts.find(({ id }) => id === row[last + 1]?.shift);
  const isWorked = Boolean(second?.meaning || second?.start) || rolesOfMark(second?.id ?? "").length > 0;
  return {
    person,
    first: isOneNight(first - 1) ? first - 1 : first,
    last: isOneNight(last) && isWorked ? last + 1 : last,
  };
}

async function writeOption({ workbook, texts }: Tools, found: Omit<Covered, keyof Committed>): Promise<Covered> {
  const { ward, spell, absence, float, chosen, ticket } = found;
  const { roster, changes } = chosenIn(found);
  const days = range(spell.last + 1).slice(spell.first);
  const assignments: Assignment[] = [
    ...days.map((day) => ({
      person: spell.person,
      day,
      shift: roster[absence.nurse]![day]!,
      highlight: "absent" as const,
    })),
    ...assignmentsOf(ward, changes),
  ];
  const away = days.map((day): [string, string] => {
    const { credit, shift = NONE } = ward.cells[spell.person]![day]!;
    return [ward.dates[day]!, credit ?? shift];
  });
  return {
    ...found,
    ...(await commit(
      workbook,
      ward,
      {
        kind: "cover",
        assignments,
        absent: absence.nurse,
        away,
        ticket,
        hire: chosen === "float" ? float!.hire : undefined,
      },
      texts,
    )),
  };
}

async function findOptions(
  tools: Tools,
  ward: WardMonth,
  selected: Spell,
  without: string[],
  method: CoverSettings["method"],
): Promise<Omit<Covered, keyof Committed>> {
  const stands = finishedProblem(ward);
  const spell = wholeNights(ward, selected);
  const usual = usualStaffing(ward, stands, spell.person, range(spell.last + 1).slice(spell.first));
  const rules = [...stands.rules, ...usual, sparing(ward, spell.person, spell.last)];
  const { problem, restored } = withDaysOffFreed(ward, { ...stands, rules });
  const absence = {
    nurse: ward.people[spell.person]!.name,
    date: ward.dates[spell.first]!,
    until: ward.dates[spell.last]!,
    without,
  };
  const settings = { absence, options: 3, method, hired: hiresOf(ward) };
  const { result, ticket } = await ticketed(tools, ward, "cover", (onTicket) =>
    tools.solver.cover(problem, settings, { onTicket }),
  );
  const bar = <Option extends CoverOption>(option: Option): Option => ({
    ...restored(option),
    breaches: apartFromExceptions(ward, problem, option.breaches).breaches,
  });
  return {
    options: result.options.map(bar),
    float: result.float && bar(result.float),
    ticket,
    ward,
    problem,
    spell,
    absence,
    method,
    chosen: 0,
  };
}

/** Cover absence: writes the best repair at once, and returns it with the other options. */
export async function coverAbsence(
  tools: Tools,
  ward: WardMonth,
  selected: Spell,
  without: string[] = [],
  method?: CoverSettings["method"],
): Promise<Covered> {
  return writeOption(tools, await findOptions(tools, ward, selected, without, method));
}

/** Takes the written option off the sheet and puts this one on. If she has edited the roster since, nothing changes. */
async function replace(tools: Tools, covered: Covered, next: Omit<Covered, keyof Committed>): Promise<Covered> {
  const book = await tools.workbook.read(covered.ward.layout.sheet);
  const last = readRecord(book).steps.at(-1);
  const now = findAgain(
    rostersIn(book, covered.ward.record.answers),
    { sheet: covered.ward.layout.sheet, start: covered.ward.dates[0]! },
    book,
  );
  const find = now && cellFinder(now);
  const written = new Map(last?.marks.map(([who, date, , after]) => [cellKey(who, date), after]));
  const ids = idsOf(covered.ward.layout.people);
  const isUntouched = covered.ward.cells.every((row, person) =>
    row.every(({ source }, day) => {
      const [who, date] = [ids[person]!, covered.ward.dates[day]!];
      const cell = find?.(who, date);
      return (
        cell &&
        (now!.form !== "grid" ||
          valueIn(cell.person.cells[cell.day]!) === (written.get(cellKey(who, date)) ?? valueIn(source)))
      );
    }),
  );
  if (last?.absent !== covered.absence.nurse || !isUntouched) throw new Refusal((t) => t.editedSinceCover);
  await undo(tools.workbook);
  return writeOption(tools, next);
}

export const chooseOption = (tools: Tools, covered: Covered, chosen: Covered["chosen"]): Promise<Covered> =>
  replace(tools, covered, { ...covered, chosen });

/** "She can't": the best repair without this person, as well as those ruled out already. */
export async function leaveOut(tools: Tools, covered: Covered, name: string): Promise<Covered> {
  return replace(
    tools,
    covered,
    await findOptions(tools, covered.ward, covered.spell, [...(covered.absence.without ?? []), name], covered.method),
  );
}
