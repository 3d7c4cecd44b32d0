import { keyOf } from "../../addin/ward/spelling.ts";
import { range } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { addDays, datesFrom } from "../../shared/ward/calendar.ts";
import { check } from "../../shared/ward/check.ts";
import { fileOf, fillSheet, monthTable } from "./books.ts";
import { caseOf, solve } from "./wards.ts";

/** How each true ward writes its roster, which of its groups the sheet shows, and how long its next month is. */
export const TRUE_WARDS = {
  "morizawa-24": {
    marks: { D: "日", E: "準", N: "深", T: "研", "-": "休" },
    facts: { Team: (n) => n.groups[0], Skill: (n) => n.skill },
    nextDays: 31,
    holidays: ["2027-05-03", "2027-05-04", "2027-05-05"],
  },
  "two-shift-30": {
    marks: { D: "", NI: "入", NO: "明", "-": "公" },
    facts: { 役割: (n) => n.groups[0], チーム: (n) => n.groups[1] },
    nextDays: 30,
    holidays: [],
  },
  "twelve-hour-22": {
    marks: { LD: "LD", N: "N", AL: "AL", "-": "OFF" },
    facts: { Band: (n) => n.groups[0], WTE: (n) => (n.groups[1] === "full-time" ? 1 : 0.7) },
    nextDays: 28,
    holidays: [],
  },
};

/** The true ward's hard rules, for the month after `worked`. */
export function nextMonthOf(name, worked) {
  const ward = caseOf(name);
  const { nextDays, holidays } = TRUE_WARDS[name];
  return {
    ...ward,
    start: addDays(ward.start, ward.days),
    days: nextDays,
    holidays,
    fixed: [],
    nurses: ward.nurses.map((nurse) => ({ ...nurse, before: worked[nurse.id].slice(-7) })),
    rules: ward.rules.filter(({ weight }) => weight === undefined),
  };
}

/**
 * Makes a month with the solver, spoils a few of its cells, learns from it as a sheet, fills the next month around some
 * requests, and returns that month's breaches under the true rules.
 */
export async function learnAndFill(name, seed, spoiled, steps) {
  const ward = caseOf(name);
  const { marks, facts, nextDays } = TRUE_WARDS[name];
  const random = new Random(seed);
  // A night that ends a full stretch on the last day would leave the next month no clean roster.
  const lastNight = {
    kind: "pattern",
    on: [addDays(ward.start, ward.days - 1)],
    sequence: [["work"], ["work"], ["work"], ["work"], ["NI"]],
  };
  const { roster } = solve({ ...ward, rules: [...ward.rules, ...(marks.NI ? [lastNight] : [])] }, steps, seed);
  const free = ward.shifts.filter(({ fixedOnly }) => !fixedOnly).map(({ id }) => id);
  const written = structuredClone(roster);
  // The last days stay true, since they bind the next month.
  for (const _ of range(spoiled)) {
    const [row, day] = [written[random.pick(ward.nurses).id], random.below(ward.days - 7)];
    row[day] = random.pick(free.filter((id) => id !== row[day]));
  }
  const nameOf = (id) => `Nurse ${String.fromCharCode(65 + (id.slice(1) % 26), 97 + Math.floor(id.slice(1) / 26))}`;
  const byName = new Map(ward.nurses.map((nurse) => [nameOf(nurse.id), nurse]));
  const columns = Object.fromEntries(
    Object.entries(facts).map(([heading, factOf]) => [heading, (person) => factOf(byName.get(person))]),
  );
  const rowsOf = (cellsOf) => Object.fromEntries(ward.nurses.map(({ id }) => [nameOf(id), cellsOf(id)]));
  const next = nextMonthOf(name, roster);
  const requests = () => {
    const asked = [4 + random.below(nextDays - 4), 4 + random.below(nextDays - 4)];
    return datesFrom(next.start, nextDays).map((_, day) => (asked.includes(day) ? marks["-"] : ""));
  };
  const file = fileOf([
    monthTable(
      "This",
      ward.start,
      rowsOf((id) => written[id].map((shift) => marks[shift])),
      columns,
    ),
    monthTable("Next", next.start, rowsOf(requests), columns),
  ]);
  const { result } = await fillSheet(file, "Next", { steps, seed });
  const idOf = (mark) => Object.keys(marks).find((id) => keyOf(marks[id] || "(blank)") === keyOf(mark));
  const filled = Object.fromEntries(ward.nurses.map(({ id }) => [id, result.roster[nameOf(id)].map(idOf)]));
  return {
    reported: result.breaches.length,
    breaches: check(next, filled).breaches.map(({ rule }) => next.rules[rule].label),
  };
}
