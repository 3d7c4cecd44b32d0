import { range } from "../../../shared/lists.ts";
import { DAYTIME, SHIFTS, SYSTEMS } from "./systems.ts";
import { drawNames } from "./vocabulary.ts";

const EVERY_DAY = range(7);
const WEEKDAYS = [1, 2, 3, 4, 5];
const NIGHTS = ["night", "nightEnd", "dayAndNight"];
const OFFICE_WEEK = ["day", "day", "day", "day", "day", "off", "off"];

const turnsADay = (line) => line.reduce((turns, shift) => turns + (SHIFTS[shift]?.turns ?? 0), 0) / line.length;

function rotating({ rotation, size }, dice) {
  if (!rotation) return [];
  const { shifts, step, forAll } = rotation;
  const teams = shifts.length / step;
  const each = forAll ? Math.max(3, Math.floor((size - 1) / teams)) : Math.max(1, Math.floor(size / 2.5 / teams));
  const start = step % 7 === 0 ? 0 : dice.below(shifts.length);
  return range(teams * each).map((k) => {
    const offset = (start + step * (k % teams)) % shifts.length;
    return { kind: "rotating", line: [...shifts.slice(offset), ...shifts.slice(0, offset)], rate: turnsADay(shifts) };
  });
}

function special(style, dice, places) {
  const hasNights = "night" in SYSTEMS[style.system].crews;
  const some = (chance, most, person) => range(dice.chance(chance) ? dice.between(1, Math.ceil(most)) : 0).map(person);
  const outsideTheRota = [
    ...some(hasNights ? 0.5 : 0, places / 15, () => ({
      kind: "weekdays only",
      shifts: ["day"],
      weekdays: WEEKDAYS,
      line: OFFICE_WEEK,
      rate: 5 / 7,
    })),
    ...some(0.15, 1, () => ({ kind: "no shifts", shifts: [], rate: 0 })),
  ];
  if (style.rotation?.forAll) return outsideTheRota;
  return [
    ...outsideTheRota,
    ...some(hasNights ? 0.55 : 0, places / 5, () => ({ kind: "no nights", shifts: [...DAYTIME, "evening"] })),
    ...some(hasNights && places > 13 ? 0.3 : 0, places / 20, () => ({
      kind: "nights only",
      shifts: NIGHTS.slice(0, 2),
      rate: style.nightRun === 1 ? 0.33 : 0.42,
    })),
    ...some(0.35, places / 10, () => {
      const off = dice.shuffled(WEEKDAYS).slice(0, dice.between(1, 2));
      const weekdays = EVERY_DAY.filter((weekday) => !off.includes(weekday));
      return { kind: "fixed weekdays off", weekdays, contract: off.length > 1 ? 0.6 : 0.8 };
    }),
    ...some(0.25, 1, () => ({ kind: "joiner", contract: 1 })),
  ];
}

/** Each person has the `shifts` and `weekdays` that she may work, a `rate` of turns a day, and perhaps a fixed `line`. */
export function drawStaff(dice, style) {
  const onLines = rotating(style, dice);
  const people = [...onLines, ...special(style, dice, Math.max(1, style.size - onLines.length))];
  const regulars = range(style.rotation?.forAll ? 0 : Math.max(0, style.size - people.length)).map(() => ({
    kind: "regular",
    contract: style.mixedContracts ? dice.pick([1, 1, 1, 1, 0.8, 0.75, 0.5]) : 1,
  }));
  const names = drawNames(dice, style);
  const atTheTop = ({ kind }) => (kind === "weekdays only" ? 2 : kind === "joiner" ? -1 : dice.fraction());
  return dice.ranked([...people, ...regulars].slice(0, 40), atTheTop).map((person, k) => {
    const { contract = 1, rate = contract * SYSTEMS[style.system].rate } = person;
    const weekly = style.weekStart === undefined || !rate ? undefined : Math.max(2, Math.round(7 * rate));
    return {
      name: names[k],
      shifts: Object.keys(SHIFTS),
      weekdays: EVERY_DAY,
      ...person,
      contract,
      rate: weekly ? weekly / 7 : rate,
      weekly,
    };
  });
}
