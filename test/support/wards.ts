import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Fill } from "../../functions/solver/fill.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";

export const fixturePath = (name) => fileURLToPath(new URL(`../../test/fixtures/${name}`, import.meta.url));
export const fixture = (name) => readFileSync(fixturePath(name));
export const caseOf = (name) => parseProblem(JSON.parse(fixture(`cases/${name}.json`).toString()));

export const SHIFTS = [
  { id: "D", start: "08:00", minutes: 480 },
  { id: "E", start: "15:00", minutes: 480 },
  { id: "N", start: "22:00", minutes: 600 },
  { id: "T", start: "09:00", minutes: 420, fixedOnly: true },
  { id: "-", off: true },
  { id: "A", off: true, fixedOnly: true, absence: true },
];

/** A ward from rows such as `"N | D - -"`: the days before the bar are last month's. It starts on Saturday 1 May 2027. */
export function wardOf(rows, rules, more = {}) {
  const split = Object.entries(rows).map(([id, text]) => [
    id,
    ...`|${text}`
      .split("|")
      .slice(-2)
      .map((part) => part.split(" ").filter(Boolean)),
  ]);
  return parseProblem({
    start: "2027-05-01",
    days: split[0][2].length,
    shifts: SHIFTS,
    roster: Object.fromEntries(split.map(([id, , row]) => [id, row])),
    rules,
    ...more,
    nurses: split.map(([id, before]) => ({ id, before, ...more.nurses?.[id] })),
  });
}

/** Each breach as "who day amount". */
export const breaches = (ward, roster = ward.roster) =>
  check(ward, roster).breaches.map(({ nurse, date, amount }) =>
    [nurse, date && Number(date.slice(8)), `×${amount}`].filter(Boolean).join(" "),
  );

export function runToEnd(running) {
  while (running.advance(100));
  return running.result();
}

/** The budget is in steps for each lane, so that no test depends on the machine's speed. */
export const solve = (problem, steps = 100_000, seed = 1) => runToEnd(new Fill(problem, { seconds: 1, seed, steps }));
