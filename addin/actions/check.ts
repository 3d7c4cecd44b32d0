import { countOf, range } from "../../shared/lists.ts";
import { check, type Finding } from "../../shared/ward/check.ts";
import { breachesWith } from "../../shared/ward/floats.ts";
import type { Problem, Roster } from "../../shared/ward/problem.ts";
import { describeFinding, describeShortfall } from "../month/describe.ts";
import { ASKED_IN_CELL, problemAsItStands, problemToFill } from "../month/problem.ts";
import { hiresOf } from "../month/settings.ts";
import { shortfalls } from "../month/shortfalls.ts";
import type { WardMonth } from "../month/ward-month.ts";
import type { Texts } from "../texts/index.ts";
import { type Area, areaAround } from "../workbook/address.ts";

/** A finding in her words, with the cells that it is about. */
export interface Note {
  finding: Finding;
  text: string;
  area: Area;
}

export interface Checked {
  problem: Problem & { roster: Roster };
  cost: number;
  breaches: Finding[];
  broken: Note[];
  /** Why cover cannot be met, where counting shows it. */
  reasons: string[];
  requests: number;
  refused: Note[];
  /** Cells not decided yet. */
  open: number;
}

export function noteOf(ward: WardMonth, finding: Finding, problem: Problem, roster: Roster, texts: Texts): Note {
  const person = ward.people.findIndex(({ name }) => name === finding.nurse);
  const last = ward.dates.indexOf(finding.date ?? "");
  const rows = person < 0 ? ward.cells : [ward.cells[person]!];
  const places = rows
    .flatMap((row) => (last < 0 ? row : row.slice(Math.max(0, last + 1 - (finding.span ?? 1)), last + 1)))
    .flatMap(({ source }) => source.place ?? []);
  return {
    finding,
    text: describeFinding(finding, problem, roster, texts),
    area: places.length > 0 ? areaAround(places) : ward.layout.grid,
  };
}

/** In an unfinished month, a finding counts only if filling the open cells could not mend it. */
export function certainIn(ward: WardMonth, problem: Problem): (finding: Finding) => boolean {
  const open = ward.cells.map((row) => row.map(({ shift }) => shift === undefined));
  const personOf = new Map(ward.people.map(({ name }, person) => [name, person]));
  return ({ rule: index, nurse, date, span = 1, found = 0 }) => {
    const rule = problem.rules[index ?? -1];
    const last = ward.dates.indexOf(date ?? "");
    const rows = nurse === undefined || rule?.kind === "mentor" ? open : [open[personOf.get(nurse)!]!];
    const days = last < 0 ? range(ward.dates.length) : range(Math.min(span, last + 1)).map((back) => last - back);
    if (!rows.some((row) => days.some((day) => row[day]))) return true;
    // An open cell stands in as a day off, so too much work is too much already.
    return (
      rule?.kind === "window" ||
      (rule !== undefined && "max" in rule && found > (rule.max ?? Infinity) && !rule.shifts?.includes("off"))
    );
  };
}

/** The live check: the sheet as it stands against the rules, with no server. */
export function checkMonth(ward: WardMonth, texts: Texts): Checked {
  const problem = problemAsItStands(ward);
  const verdict = check(problem, problem.roster);
  const hires = hiresOf(ward);
  const isCertain = certainIn(ward, problem);
  const breaches = (hires.length > 0 ? breachesWith(problem, problem.roster, hires) : verdict.breaches).filter(
    isCertain,
  );
  const toNote = (finding: Finding): Note => noteOf(ward, finding, problem, problem.roster, texts);
  const cells = ward.cells.flat();
  const open = countOf(cells, ({ shift }) => shift === undefined);
  const onRulesSheet = problem.rules.flatMap((rule) =>
    rule.kind === "request" && rule.label !== ASKED_IN_CELL && rule.weight !== undefined
      ? [(rule.on?.length ?? 1) * (rule.who?.length ?? 1)]
      : [],
  );
  const toFill =
    cells.some(({ typed }) => !typed) && (open > 0 || breaches.length > 0) ? problemToFill(ward) : undefined;
  return {
    problem,
    cost: verdict.cost,
    breaches,
    broken: breaches.map(toNote),
    reasons: toFill ? shortfalls(toFill).map((shortfall) => describeShortfall(shortfall, toFill, texts)) : [],
    requests: countOf(cells, ({ request }) => request) + onRulesSheet.reduce((a, b) => a + b, 0),
    refused: verdict.misses
      .filter((miss) => problem.rules[miss.rule!]!.kind === "request" && isCertain(miss))
      .map(toNote),
    open,
  };
}
