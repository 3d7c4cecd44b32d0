import { range } from "../../shared/lists.ts";
import type { Finding } from "../../shared/ward/check.ts";
import type { Problem, Roster } from "../../shared/ward/problem.ts";
import type { Texts } from "../texts/index.ts";
import type { Area } from "../workbook/address.ts";
import { areaAround } from "../workbook/address.ts";
import { describeFinding } from "./describe.ts";
import { undecidedIn } from "./rule-month.ts";
import type { WardMonth } from "./ward-month.ts";

/** A finding in her words, with the cells that it is about. */
export interface Note {
  finding: Finding;
  text: string;
  area: Area;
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
  const open = undecidedIn(ward);
  const personOf = new Map(ward.people.map(({ name }, person) => [name, person]));
  return ({ rule: index, nurse, date, span = 1, found = 0 }) => {
    const rule = problem.rules[index ?? -1];
    const last = ward.dates.indexOf(date ?? "");
    const rows = nurse === undefined || rule?.kind === "mentor" ? open : [open[personOf.get(nurse)!]!];
    const days = last < 0 ? range(ward.dates.length) : range(Math.min(span, last + 1)).map((back) => last - back);
    if (!rows.some((row) => days.some((day) => row[day]))) return true;
    // An open cell stands in as a day off, so too much work is too much already.
    return (
      rule?.kind === "together" ||
      (rule?.kind === "weekends" && rule.free === true) ||
      (rule !== undefined && "max" in rule && found > (rule.max ?? Infinity) && !rule.shifts?.includes("off"))
    );
  };
}
