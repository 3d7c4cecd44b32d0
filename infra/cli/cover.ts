import { coverAbsence } from "../../addin/actions/cover.ts";
import { describeChange } from "../../addin/month/describe.ts";
import type { WardMonth } from "../../addin/month/ward-month.ts";
import { writtenAs } from "../../addin/setup/setup.ts";
import { type Layout, ownDays } from "../../addin/sheet/layout.ts";
import { keyOf } from "../../addin/sheet/text.ts";
import type { Texts } from "../../addin/texts/index.ts";
import type { CoverOption } from "../../shared/api/cover.ts";
import { InputError } from "../../shared/input-error.ts";
import { unique } from "../../shared/lists.ts";
import { type Absence, requireDates, withAbsence } from "../../shared/ward/absence.ts";
import { nearest } from "../../shared/ward/nearest.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { byState, type Command, type CommonFlags } from "./command.ts";
import { checkOutput, type RosterFile, readInput, writeOutput } from "./input.ts";
import { ownSolver } from "./own-solver.ts";
import { bulleted, explained, inMarks, rosterTable } from "./printing.ts";
import { openWard } from "./sheet-flags.ts";

interface Found {
  problem: Problem;
  options: CoverOption[];
}

/** By her name, however it is spaced, or by a staff number that is hers alone. */
function personCalled({ people, layout }: WardMonth, name: string, texts: Texts): number {
  const byName = people.findIndex((person) => keyOf(person.name) === keyOf(name));
  const byNumber = layout.people.flatMap(({ facts }, k) =>
    Object.entries(facts).some(
      ([heading, value]) =>
        value === name && unique(layout.people.map((one) => one.facts[heading])).length === people.length,
    )
      ? [k]
      : [],
  );
  if (byName >= 0 || byNumber.length === 1) return byName >= 0 ? byName : byNumber[0]!;
  const names = people.map((person) => person.name);
  throw new InputError(texts.terminal.noSuchPerson(name, nearest(name, names), names.slice(0, 12)));
}

async function coverInFile(file: RosterFile, flags: CommonFlags & Absence, texts: Texts): Promise<Found> {
  const holdsDate = (layout: Layout): boolean => ownDays(layout, layout.dates).includes(flags.date);
  const ward = await openWard(
    file,
    flags,
    texts,
    (layouts) => byState(layouts).finished.find(holdsDate) ?? layouts.find(holdsDate),
  );
  const person = personCalled(ward, flags.nurse, texts);
  requireDates(flags, { start: ward.dates[0]!, days: ward.dates.length });
  const spell = { person, first: ward.dates.indexOf(flags.date), last: ward.dates.indexOf(flags.until ?? flags.date) };
  const without = flags.without?.map((name) => ward.people[personCalled(ward, name, texts)]!.name);
  return coverAbsence({ workbook: file, solver: ownSolver, texts }, ward, spell, without);
}

function optionLines(
  { changes, newBreaches, roster }: CoverOption,
  number: number,
  { problem }: Found,
  texts: Texts,
): string[] {
  const people = unique(changes.map(({ nurse }) => nurse)).length;
  const headline =
    changes.length > 0
      ? texts.pane.option(changes.length, people, texts.date(changes.at(-1)!.date))
      : newBreaches.length > 0
        ? texts.pane.nobodyCan
        : texts.pane.noCoverNeeded;
  return [
    "",
    texts.findings.line([texts.terminal.option(number)], headline),
    ...changes.map((change) => `  ${describeChange(change, problem, texts)}`),
    ...(newBreaches.length > 0
      ? [texts.pane.gapsLeft, ...bulleted(explained(newBreaches, problem, roster, texts))]
      : []),
  ];
}

export const coverCommand: Command<Absence> = async (path, flags, texts) => {
  const input = readInput(path, flags.encoding);
  checkOutput(flags.out, [path, flags.previous], input);
  const absence = { nurse: flags.nurse, date: flags.date, until: flags.until, without: flags.without };
  const found = input.file
    ? await coverInFile(input.file, flags, texts)
    : { problem: input.problem, ...(await ownSolver.cover(input.problem, { absence, options: 3 })) };
  const { problem, options } = found;
  if (flags.out)
    writeOutput(flags.out, input.file ?? { ...withAbsence(problem, absence), roster: options[0]!.roster }, texts);
  else if (input.file) console.error(texts.terminal.notSaved);

  const shown = options.map((option) => ({
    ...option,
    ...(input.file && {
      roster: inMarks(option.roster),
      changes: option.changes.map((change) => ({ ...change, from: writtenAs(change.from), to: writtenAs(change.to) })),
    }),
    breaches: explained(option.breaches, problem, option.roster, texts),
    newBreaches: explained(option.newBreaches, problem, option.roster, texts),
  }));
  return {
    json: { options: shown },
    lines: () => [
      rosterTable(Object.entries(shown[0]!.roster), problem.start, texts),
      ...options.flatMap((option, k) => optionLines(option, k + 1, found, texts)),
    ],
    breached: options[0]!.breaches.length > 0,
  };
};
