import { coverAbsence } from "../../addin/actions/cover.ts";
import { describeChange } from "../../addin/problem/describe.ts";
import { finishedProblem } from "../../addin/problem/problem.ts";
import type { UnusualNote } from "../../addin/problem/unusual.ts";
import { unusualInRepair } from "../../addin/problem/unusual.ts";
import type { WardMonth } from "../../addin/problem/ward-month.ts";
import { type Layout, ownDays } from "../../addin/sheet/layout.ts";
import type { Tools } from "../../addin/steps/tools.ts";
import type { Texts } from "../../addin/texts/index.ts";
import { writtenAs } from "../../addin/ward/marks.ts";
import { keyOf } from "../../addin/ward/spelling.ts";
import type { CoverOption, CoverResult, CoverSettings } from "../../shared/api/cover.ts";
import { InputError } from "../../shared/input-error.ts";
import { unique } from "../../shared/lists.ts";
import { type Absence, requireDates, withAbsence } from "../../shared/ward/absence.ts";
import type { Finding } from "../../shared/ward/check.ts";
import { worsened } from "../../shared/ward/check.ts";
import { nearest } from "../../shared/ward/nearest.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { byState, type Command } from "./command.ts";
import { ownSolver } from "./own-solver.ts";
import { bulleted, explained, inMarks, messagesOf, rosterTable, unusualLines } from "./printing.ts";
import { openSubject } from "./subject.ts";

type Found = CoverResult & { problem: Problem };

/** By her name, however it is spaced, or by a staff number that is hers alone. */
export function personCalled({ people, layout }: WardMonth, name: string, texts: Texts): number {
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

type CoverFlags = Absence & Pick<CoverSettings, "method">;

async function coverInMonth(tools: Tools, ward: WardMonth, flags: CoverFlags): Promise<Found> {
  const { texts } = tools;
  const person = personCalled(ward, flags.nurse, texts);
  requireDates(flags, { start: ward.dates[0]!, days: ward.dates.length });
  const spell = { person, first: ward.dates.indexOf(flags.date), last: ward.dates.indexOf(flags.until ?? flags.date) };
  const without = flags.without?.map((name) => ward.people[personCalled(ward, name, texts)]!.name);
  return coverAbsence(tools, ward, spell, without, flags.method);
}

function optionLines(
  { changes, breaches, newBreaches, relaxed = [], roster }: CoverOption,
  number: number,
  { problem }: Found,
  unusual: readonly UnusualNote[],
  texts: Texts,
): string[] {
  const people = unique(changes.map(({ nurse }) => nurse)).length;
  const headed = (heading: string, findings: readonly Finding[]): string[] =>
    findings.length > 0 ? [heading, ...unique(bulleted(explained(findings, problem, roster, texts)))] : [];
  const headline =
    changes.length > 0
      ? texts.pane.option(changes.length, people, texts.date(changes.at(-1)!.date))
      : newBreaches.length + relaxed.length > 0
        ? texts.pane.nobodyCan
        : texts.pane.noCoverNeeded;
  return [
    "",
    texts.findings.line([texts.terminal.option(number)], headline),
    ...changes.map((change) => `  ${describeChange(change, problem, texts)}`),
    ...headed(texts.pane.gapsLeft, newBreaches),
    ...headed(texts.ward.relaxed, relaxed),
    ...unusualLines(unusual, texts),
    ...headed(
      texts.ward.oldBreaches,
      number === 1 ? breaches.filter((breach) => worsened(newBreaches, [breach]).length > 0) : [],
    ),
  ];
}

export const coverCommand: Command<CoverFlags> = async (path, flags, texts) => {
  const holdsDate = (layout: Layout): boolean => ownDays(layout, layout.dates).includes(flags.date);
  const { ward, tools, problemBy, save } = await openSubject(
    path,
    flags,
    texts,
    (layouts) => byState(layouts).finished.find(holdsDate) ?? layouts.find(holdsDate),
  );
  const absence = { nurse: flags.nurse, date: flags.date, until: flags.until, without: flags.without };
  const given = problemBy(finishedProblem);
  const found = ward
    ? await coverInMonth(tools, ward, flags)
    : { problem: given, ...(await ownSolver.cover(given, { absence, options: 3, method: flags.method })) };
  const { problem, options, float } = found;
  const unusual = options.map(({ roster }) => (ward ? unusualInRepair(ward, roster, texts) : []));
  save(ward ? problem : { ...withAbsence(problem, absence), roster: options[0]!.roster });

  const shown = options.map((option, k) => ({
    ...option,
    ...(ward && {
      unusual: messagesOf(unusual[k] ?? []),
      roster: inMarks(option.roster),
      changes: option.changes.map((change) => ({ ...change, from: writtenAs(change.from), to: writtenAs(change.to) })),
    }),
    breaches: explained(option.breaches, problem, option.roster, texts),
    newBreaches: explained(option.newBreaches, problem, option.roster, texts),
    relaxed: explained(option.relaxed ?? [], problem, option.roster, texts),
  }));
  return {
    json: {
      options: shown,
      ...(ward && { unusual: messagesOf(unusual[0] ?? []) }),
      float: float && {
        ...float.hire,
        price: float.price,
        newBreaches: explained(float.newBreaches, problem, float.roster, texts),
      },
    },
    lines: () => [
      rosterTable(Object.entries(shown[0]!.roster), problem.start, texts),
      ...options.flatMap((option, k) => optionLines(option, k + 1, found, unusual[k] ?? [], texts)),
      ...(float ? ["", texts.findings.line([texts.planning.float.name], texts.planning.float.price(float.price))] : []),
    ],
    breached: options[0]!.breaches.length > 0,
  };
};
