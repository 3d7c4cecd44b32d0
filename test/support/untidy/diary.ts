import { range } from "../../../shared/lists.ts";
import { isWeekend } from "../../../shared/ward/calendar.ts";

/** What is settled before any shift is given: a row for each person, with leave, training and requests in it. */
export function drawDiary(dice, staff, { dates, months }) {
  const rows = staff.map(() => dates.map(() => undefined));
  const working = range(staff.length).filter((person) => staff[person].rate > 0);
  const awayOn = (day) => rows.filter((row) => row[day] && row[day] !== "notYet").length;
  const book = (person, first, length, kind) => {
    const days = range(length).map((k) => first + k);
    const isFree = (day) => day < dates.length && !rows[person][day] && awayOn(day) < Math.ceil(staff.length / 7);
    if (days.every(isFree)) for (const day of days) rows[person][day] = kind;
  };
  for (const [person, { kind }] of staff.entries())
    if (kind === "joiner") {
      const { from } = dice.pick(months);
      rows[person].fill("notYet", 0, from + dice.pick([0, 0, dice.between(5, 18)]));
    }
  const lends = dice.chance(0.25);
  const trains = dice.chance(0.7);
  for (const { from, to } of months) {
    const anyDay = () => dice.between(from, to - 1);
    if (lends && dice.chance(0.7)) book(dice.pick(working), anyDay(), dice.between(5, 20), "lent");
    for (const person of dice.shuffled(working)) {
      if (dice.chance(0.22)) book(person, anyDay(), dice.pick([3, 5, 7, 7, 9, 14]), "leave");
      if (dice.chance(0.2)) book(person, anyDay(), 1, "leave");
      const course = anyDay();
      if (trains && dice.chance(0.15) && !isWeekend(dates[course])) book(person, course, 1, "training");
      if (!staff[person].line && dice.chance(0.4)) book(person, anyDay(), dice.between(1, 2), "request");
    }
  }
  return rows;
}
