import { SYSTEMS } from "./systems.ts";

const SYSTEM_WEIGHTS = {
  "three shifts": 5,
  "three shifts, night first": 1,
  "night over two cells": 4,
  "12 hours": 4,
  "12 and 24 hours": 3,
  "weekday clinic": 2,
};

function drawLanguage(dice, system) {
  const others = { English: 4, German: 2, Polish: 2, Spanish: 2, Italian: 2, Korean: 2, letters: 2, digits: 1 };
  const usual = {
    "three shifts, night first": { Japanese: 60 },
    "night over two cells": { Japanese: 16 },
    "12 and 24 hours": { Polish: 10 },
    "12 hours": { English: 8, Japanese: 1 },
  };
  return dice.weighted({ Japanese: 2, ...others, ...usual[system] });
}

function drawRotation(dice, system, finishedMonths) {
  // A line shows itself only by coming round again.
  const lines = SYSTEMS[system].lines.filter(({ shifts }) => 2 * shifts.length <= 28 * finishedMonths);
  if (!dice.chance(0.22)) return undefined;
  return { ...dice.pick(lines), forAll: system !== "weekday clinic" && dice.chance(0.45) };
}

/** What kind of ward it is. This stays when its people and months have to be drawn again. */
export function drawStyle(dice) {
  const system = dice.weighted(SYSTEM_WEIGHTS);
  const { extras, never, run, nightRun } = SYSTEMS[system];
  const language = drawLanguage(dice, system);
  const finishedMonths = Number(dice.weighted({ 1: 4, 2: 3, 3: 2, 4: 1 }));
  const rotation = drawRotation(dice, system, finishedMonths);
  const mindsWeekends = !rotation && (system === "three shifts" || system === "12 hours");
  const limit = ([least, most], counts) => {
    const longest = (rotation?.shifts ?? []).map((shift) => (counts(shift) ? "x" : " ")).join("");
    return Math.max(dice.between(least, most), ...longest.split(" ").map(({ length }) => length));
  };
  const chosenExtras = rotation?.forAll ? [] : extras.filter(() => dice.chance(0.3));
  const blank = dice.weighted({ none: 5, off: system.startsWith("12") ? 6 : 2, day: language === "Japanese" ? 3 : 1 });
  return {
    system,
    language,
    finishedMonths,
    rotation,
    size: dice.between(10, 40),
    extras: chosenExtras,
    never: dice.chance(0.6) ? [...never, [["late"], ["early"]]] : never,
    run: limit(run, (shift) => shift !== "off"),
    nightRun: nightRun && limit(nightRun, (shift) => shift === "night"),
    thinWeekends: !rotation?.forAll && dice.chance(system.startsWith("12") ? 0.35 : 0.8),
    wholeWeekends: mindsWeekends && dice.chance(0.35),
    alternateWeekends: mindsWeekends && dice.chance(0.25),
    weekStart: !rotation && system !== "12 and 24 hours" && dice.chance(0.25) ? dice.pick([1, 1, 0]) : undefined,
    mixedContracts: !rotation?.forAll && dice.chance(0.55),
    blank,
    legend: dice.chance(0.2),
    contractColumn: dice.chance(0.2),
    twinMarks: ["day", "evening", "night"].filter((shift) => dice.chance(0.18) && shift !== blank),
    rareMarks: dice.chance(0.5),
    exceptions: dice.chance(0.65),
  };
}

/** The style and the people in a few words each, for a report. */
export function traitsOf(style, staff) {
  const { system, language, finishedMonths, rotation, extras, twinMarks, blank, weekStart } = style;
  const switches = ["thinWeekends", "wholeWeekends", "alternateWeekends", "mixedContracts", "legend", "rareMarks"];
  return [
    system,
    language,
    `finished months: ${finishedMonths}`,
    `blank: ${blank}`,
    rotation && `rotation for ${rotation.forAll ? "all" : "some"}`,
    weekStart !== undefined && "shifts a week",
    ...extras.map((shift) => `${shift} shift`),
    ...twinMarks.filter((shift) => shift in SYSTEMS[system].crews).map((shift) => `two ${shift} marks`),
    ...switches.filter((name) => style[name]).map((name) => name.replace(/[A-Z]/, (at) => ` ${at.toLowerCase()}`)),
    ...new Set(staff.map(({ kind }) => kind).filter((kind) => kind !== "regular" && kind !== "rotating")),
  ].filter(Boolean);
}
