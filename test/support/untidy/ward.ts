import { countOf, range } from "../../../shared/lists.ts";
import { drawAbsences } from "./absences.ts";
import { drawCalendar } from "./calendar.ts";
import { drawCrews } from "./crews.ts";
import { drawDiary } from "./diary.ts";
import { Dice } from "./dice.ts";
import { withExceptions } from "./exceptions.ts";
import { habitsOf } from "./habits.ts";
import { planRoster } from "./head-nurse.ts";
import { slipsIn, staffedAs } from "./slips.ts";
import { drawStaff } from "./staff.ts";
import { drawStyle, traitsOf } from "./style.ts";
import { AWAY, SHIFTS, staffs } from "./systems.ts";
import { drawVocabulary, markFor } from "./vocabulary.ts";

/** The shares of the contracts that the crews take up. Each failure to make the months moves on to the next. */
const LOADS = [0.9, 0.87, 0.84, 0.81, 0.78, 0.75, 0.72, 0.69, 0.66, 0.63];

/** With totals further apart than this, the ward has no habit of sharing the work. */
const MOST_LEEWAY = 5.5;

function spelt(dice, { staff, crews, calendar }, rows, vocabulary) {
  const { least } = crews.find(({ part }) => part === "day");
  const isSpare = calendar.dates.map(
    (date, day) => countOf(rows, (row) => staffs(row[day], "day")) > least[staffedAs(calendar, date)],
  );
  const hasBlankDays = vocabulary.some(({ mark, kind }) => mark === "" && kind === "day");
  return rows.map((row, person) =>
    row.map((kind, day) =>
      staff[person].kind === "no shifts" && !hasBlankDays ? "" : markFor(dice, vocabulary, kind, isSpare[day]),
    ),
  );
}

function drawWard(dice, style, load) {
  const calendar = drawCalendar(dice, style);
  const staff = drawStaff(dice, style);
  const plan = { style, calendar, staff, crews: drawCrews(dice, style, staff, load) };
  const diary = drawDiary(dice, staff, calendar);
  const rows = staff.length >= 10 && planRoster(dice, plan, diary);
  if (!rows) return undefined;

  const used = new Set([...rows.flat(), "sick"]);
  const kinds = [...Object.keys(SHIFTS), "off", "request", ...AWAY].filter((kind) => used.has(kind));
  const vocabulary = drawVocabulary(dice, style, kinds);
  const habits = habitsOf(plan, rows, vocabulary);
  if (habits.totals.some(({ leeway }) => leeway > MOST_LEEWAY)) return undefined;

  const marks = spelt(dice, plan, rows, vocabulary);
  const monthOf = ({ name, from, to }, cells) => ({
    name,
    dates: calendar.dates.slice(from, to),
    rows: Object.fromEntries(
      range(staff.length)
        .filter((person) => rows[person][to - 1] !== "notYet")
        .map((person) => [staff[person].name, cells[person].slice(from, to)]),
    ),
    exceptions: [],
  });
  const made = calendar.months.map((month) => monthOf(month, marks));
  if (made.some((month, k) => slipsIn(habits, month, { before: made[k - 1] }).length > 0)) return undefined;

  const sickMark = vocabulary.find(({ kind }) => kind === "sick").mark;
  const months = made
    .slice(0, -1)
    .map((month, k) =>
      style.exceptions ? withExceptions(dice, habits, month, { ...style, before: made[k - 1], sickMark }) : month,
    );
  const absences = drawAbsences(dice, { habits, months });
  const typed = marks.map((row, person) => row.map((mark, day) => (diary[person][day] ? mark : "")));
  const next = monthOf(calendar.months.at(-1), typed);
  const traits = traitsOf(style, staff);
  return absences && { style, traits, staff, vocabulary, habits, months, next, hers: made.at(-1), absences };
}

/**
 * An invented ward with known `habits`, its finished `months`, and a `next` month that holds only leave, training and
 * requests. `hers` is that month as the head nurse made it, which proves that it can be done.
 */
export function untidyWard(seed) {
  const dice = new Dice(seed);
  for (;;) {
    const style = drawStyle(dice);
    for (const load of LOADS.slice(dice.below(3))) {
      const ward = drawWard(dice, style, load);
      if (ward) return { seed, ...ward };
    }
  }
}
