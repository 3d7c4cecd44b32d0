import { describeFinding } from "../../addin/problem/describe.ts";
import { sheetRule } from "../../addin/rules/index.ts";
import { problemOf } from "../../addin/rules/month-rules.ts";
import { LANGUAGES } from "../../addin/texts/index.ts";
import { NONE } from "../../addin/ward/marks.ts";
import { addDays, datesFrom } from "../../shared/ward/calendar.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";

export const rule = sheetRule;

export const MARKS = [
  { id: "D", role: "day", start: "07:00", end: "15:00" },
  { id: "E", role: "evening", start: "15:00", end: "23:00" },
  { id: "N", role: "night", start: "23:00", end: "07:00" },
  { id: "-", role: "off" },
  { id: "R", role: "off", typedOnly: true },
  { id: "T", role: "duty", typedOnly: true },
  { id: "AL", role: "leave", typedOnly: true },
  { id: "S", role: "absence", typedOnly: true },
];

export const shiftRows = (marks = MARKS) => marks.map((mark) => ({ meaning: "", typedOnly: false, ...mark }));

const cellsOf = (text) => text.split(" ").filter(Boolean);

/**
 * A month that starts on Monday 3 May 2027. What stands before a `|` is last month; `?` is undecided, and `.` a day when she is
 * not on the staff.
 */
export function monthOf(rows, rules, { start = "2027-05-03", groups = {}, marks = MARKS, holidays = [] } = {}) {
  const people = Object.entries(rows).map(([name, text]) => {
    const [own, earlier = ""] = text.split("|").reverse();
    return { name, own: cellsOf(own), earlier: cellsOf(earlier) };
  });
  const back = Math.max(...people.map(({ earlier }) => earlier.length));
  const last = {
    source: "Last month",
    dates: datesFrom(addDays(start, -back), back),
    people: people
      .filter(({ earlier }) => earlier.length > 0)
      .map(({ name, earlier }) => ({ id: name, facts: {}, marks: earlier })),
  };
  return {
    dates: datesFrom(start, people[0].own.length),
    people: people.map(({ name }) => ({ name, groups: groups[name] ?? [] })),
    shifts: shiftRows(marks),
    holidays: new Set(holidays),
    rules,
    past: back > 0 ? [last] : [],
    cells: people.map(({ own }) =>
      own.map((mark) => ({ shift: mark === "?" ? undefined : mark === "." ? NONE : mark })),
    ),
    before: people.map(({ earlier }) => earlier.slice(-14)),
  };
}

/** The month as a problem in which every cell that has a shift is fixed. */
export function problemFor(rows, rules, options) {
  const month = monthOf(rows, rules, options);
  const fixed = month.people.flatMap(({ name }, person) =>
    month.cells[person].flatMap(({ shift }, day) => (shift ? [{ nurse: name, date: month.dates[day], shift }] : [])),
  );
  const roster = Object.fromEntries(
    month.people.map(({ name }, person) => [name, month.cells[person].map(({ shift = "-" }) => shift)]),
  );
  return parseProblem({ ...problemOf(month).problem, fixed, roster });
}

function findings(rows, rules, options) {
  const problem = problemFor(rows, rules, options);
  const { breaches, misses } = check(problem, problem.roster);
  return { problem, all: [...breaches, ...misses] };
}

/** Whom and which day of the month each breach or miss is about. */
export const broken = (rows, rules, options) =>
  findings(rows, rules, options).all.map(({ nurse, date }) =>
    [nurse, date && Number(date.slice(8))].filter(Boolean).join(" "),
  );

export function said(rows, rules, options) {
  const { problem, all } = findings(rows, rules, options);
  return all.map((finding) => describeFinding(finding, problem, problem.roster, LANGUAGES.en));
}

export const times = (count, text) => Array(count).fill(text).join(" ");
