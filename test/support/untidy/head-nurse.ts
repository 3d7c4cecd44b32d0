import { countOf, range, sum } from "../../../shared/lists.ts";
import { weekdayOf } from "../../../shared/ward/calendar.ts";
import { isContent } from "./conscience.ts";
import { AWAY, SHIFTS, staffs } from "./systems.ts";

const TRIES_AT_A_WEEK = 6;
const MOST_BACKINGS_UP = 6;

/** Makes a roster as a person would: the fixed lines, then each week's crews day by day, then the hours left over. */
class HeadNurse {
  constructor(dice, plan, diary) {
    this.dice = dice;
    this.plan = plan;
    this.rows = diary.map((row) => [...row]);
  }

  /** A public holiday is staffed as a Sunday. */
  weekdayAt(day) {
    const { dates, holidays } = this.plan.calendar;
    return holidays.includes(dates[day]) ? 0 : weekdayOf(dates[day]);
  }

  shortfall({ part, least }, day) {
    return least[this.weekdayAt(day)] - countOf(this.rows, (row) => staffs(row[day], part));
  }

  hasRoom(shift, day) {
    return this.plan.crews.every(
      (crew) => !staffs(shift, crew.part) || !crew.exact[this.weekdayAt(day)] || this.shortfall(crew, day) > 0,
    );
  }

  /** Pencils in a shift with whatever must come with it, and rubs it out again unless she is content. */
  give(person, day, shift) {
    const { style, staff, calendar } = this.plan;
    const row = this.rows[person];
    const weekday = weekdayOf(calendar.dates[day]);
    if (style.wholeWeekends && weekday === 0) return false;
    const block = [shift];
    if (style.wholeWeekends && weekday === 6) block.push(shift);
    if (shift === "night" && style.system === "night over two cells" && day + 1 < row.length) block.push("nightEnd");
    if (block.some((one, k) => row[day + k] || !this.hasRoom(one, day + k))) return false;
    row.splice(day, block.length, ...block);
    if (block.every((_, k) => isContent(this.plan, staff[person], row, day + k))) return true;
    row.fill(undefined, day, day + block.length);
    return false;
  }

  daysHere(person, until) {
    return countOf(this.rows[person], (kind, day) => day <= until && !AWAY.includes(kind));
  }

  turnsOwed(person, until) {
    const worked = sum(this.rows[person].slice(0, until + 7).map((kind) => SHIFTS[kind]?.turns ?? 0));
    return this.plan.staff[person].rate * this.daysHere(person, until) - worked;
  }

  /** Whose turn it is: whoever owes most, has had least of this part, or is in the middle of a run of it. */
  queueFor({ part, least }, day) {
    const { staff } = this.plan;
    const able = range(staff.length).filter((person) => staff[person].shifts.includes(part));
    const share = sum(least) / 7 / sum(able.map((person) => staff[person].rate));
    return this.dice.ranked(able, (person) => {
      const { kind, line, rate } = staff[person];
      const row = this.rows[person];
      const owed = this.turnsOwed(person, day);
      if (line) return owed - 100;
      if (kind === "nights only") return 3 * owed + 4 + (row[day - 1] === part ? 3 : 0);
      const behind = share * rate * this.daysHere(person, day) - countOf(row, (kind) => staffs(kind, part));
      const stride = row[day - 1] === part ? 2 : row[day - 1] in SHIFTS ? 0.8 : 0;
      return owed + (part === "day" ? 0 : 0.7 * behind) + stride + 1.5 * this.dice.fraction();
    });
  }

  staffDay(day) {
    return this.plan.crews.every((crew) => {
      const mayDouble = crew.part === "night" && this.plan.style.system === "12 and 24 hours";
      for (const person of this.shortfall(crew, day) > 0 ? this.queueFor(crew, day) : []) {
        const isGiven =
          (mayDouble && this.dice.chance(0.2) && this.give(person, day, "dayAndNight")) ||
          this.give(person, day, crew.part);
        if (isGiven && this.shortfall(crew, day) <= 0) break;
      }
      return this.shortfall(crew, day) <= 0;
    });
  }

  spendSpareHours(days) {
    const { staff, crews } = this.plan;
    const places = days.flatMap((day) =>
      crews.filter(({ exact }) => !exact[this.weekdayAt(day)]).map((crew) => ({ crew, day })),
    );
    for (const person of this.dice.shuffled(range(staff.length)).filter((one) => !staff[one].line))
      while (this.turnsOwed(person, days.at(-1)) >= 0.5) {
        const thinnestFirst = this.dice.ranked(
          places.filter(({ day }) => !this.rows[person][day]),
          ({ crew, day }) => this.shortfall(crew, day) + 3 * this.dice.fraction(),
        );
        if (!thinnestFirst.some(({ crew, day }) => this.give(person, day, crew.part))) break;
      }
  }

  planWeek(week) {
    const { wholeWeekends, alternateWeekends, weekStart } = this.plan.style;
    const days = range(7).map((k) => 7 * week + k);
    const weekendFirst = wholeWeekends || alternateWeekends || weekStart !== undefined;
    if (!(weekendFirst ? [...days.slice(5), ...days.slice(0, 5)] : days).every((day) => this.staffDay(day)))
      return false;
    this.spendSpareHours(days);
    for (const row of this.rows) for (const day of days) row[day] ??= "off";
    return true;
  }

  drawLines() {
    for (const [person, { line }] of this.plan.staff.entries())
      for (const day of line ? range(this.rows[person].length) : []) {
        const shift = line[day % line.length];
        if (shift !== "off" && shift !== "nightEnd") this.give(person, day, shift);
      }
  }
}

/** A row of shifts for each person, around what the diary holds; or undefined, if she gives up. */
export function planRoster(dice, plan, diary) {
  const nurse = new HeadNurse(dice, plan, diary);
  nurse.drawLines();
  const drafts = [nurse.rows];
  for (let backingsUp = 0; backingsUp <= MOST_BACKINGS_UP; ) {
    const week = drafts.length - 1;
    if (7 * week === plan.calendar.dates.length) return drafts.at(-1);
    const isDone = range(TRIES_AT_A_WEEK).some(() => {
      nurse.rows = drafts[week].map((row) => [...row]);
      return nurse.planWeek(week);
    });
    if (isDone) drafts.push(nurse.rows);
    else {
      backingsUp++;
      if (week > 0) drafts.pop();
    }
  }
  return undefined;
}
