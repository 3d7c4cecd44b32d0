import { countOf, range, sum } from "../../../shared/lists.ts";
import { SYSTEMS, staffs } from "./systems.ts";

const WEEK = range(7);
const isRestDay = (weekday) => weekday % 6 === 0;

/** How many the fixed lines put on a part, on each day of their cycle. */
function fromLines(staff, part) {
  const lines = staff.filter(({ kind }) => kind === "rotating").map(({ line }) => line);
  return range(lines[0]?.length ?? 1).map((day) => countOf(lines, (line) => staffs(line[day], part)));
}

/** Where everybody rotates, a team may be one short before anybody is called in. */
const crewsOfTeams = (parts, staff) =>
  parts.map((part) => ({
    part,
    least: WEEK.map(() => Math.max(1, Math.min(...fromLines(staff, part)) - 1)),
    exact: WEEK.map(() => false),
  }));

/**
 * The crew of each part of the day, by weekday from Sunday, in the order in which the parts are staffed. They take up
 * the share `load` of the contracts. What is left goes on whichever days and parts are not `exact`.
 */
export function drawCrews(dice, style, staff, load) {
  const { crews } = SYSTEMS[style.system];
  if (style.rotation?.forAll) return crewsOfTeams(Object.keys(crews), staff);
  const isClinic = !crews.night;
  const opensOnSaturday = dice.chance(0.4);
  const thinness = style.thinWeekends ? dice.pick([0.5, 0.6, 0.75]) : 1;
  const sizeOn = (part, weekday) => {
    if (!isRestDay(weekday)) return 1;
    if (isClinic) return part === "day" && weekday === 6 && opensOnSaturday ? 0.3 : 0;
    return { day: thinness, evening: Math.sqrt(thinness), night: 1 }[part];
  };
  const extras = style.extras.map((part) => {
    const days = part === "theatre" ? dice.shuffled([1, 2, 3, 4, 5]).slice(0, dice.between(1, 3)) : WEEK;
    const onRestDays = !isClinic && dice.chance(0.6);
    const size = part === "leader" ? 1 : dice.between(1, Math.ceil(staff.length / 18));
    const least = WEEK.map((weekday) => (days.includes(weekday) && (onRestDays || !isRestDay(weekday)) ? size : 0));
    return { part, least, exact: WEEK.map(() => true) };
  });
  const shares = Object.entries(crews).map(([part, share]) => ({ part, share: share * (0.8 + 0.4 * dice.fraction()) }));
  const cellsOf = (part) => (part === "night" && style.system === "night over two cells" ? 2 : 1);
  const turnsAWeek = 7 * load * sum(staff.map(({ rate, kind }) => (kind === "joiner" ? 0 : rate)));
  const unit =
    (turnsAWeek - sum(extras.flatMap(({ part, least }) => (part === "leader" ? [] : least)))) /
    sum(shares.flatMap(({ part, share }) => WEEK.map((weekday) => share * cellsOf(part) * sizeOn(part, weekday))));
  const hasSpareEvenings = dice.chance(0.3);
  const main = shares.map(({ part, share }) => {
    const takesSpare = part === "day" || (part === "evening" && hasSpareEvenings);
    const floor = Math.max(1, ...fromLines(staff, part));
    const isThin = (weekday) => isRestDay(weekday) && (isClinic || style.thinWeekends || style.alternateWeekends);
    const crewOn = (size) => size && Math.max(isClinic && size < 1 ? 1 : floor, Math.round(unit * share * size));
    return {
      part,
      least: WEEK.map((weekday) => crewOn(sizeOn(part, weekday))),
      exact: WEEK.map((weekday) => !takesSpare || isThin(weekday)),
    };
  });
  return [...main.slice(0, -1), ...extras, main.at(-1)];
}
