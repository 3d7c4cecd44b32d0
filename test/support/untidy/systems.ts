/** The shifts, by the parts of the day that they staff. `turns` is what one counts towards a contract. */
export const SHIFTS = {
  day: { role: "day", staffs: ["day"], turns: 1 },
  evening: { role: "evening", staffs: ["evening"], turns: 1 },
  night: { role: "night", staffs: ["night"], turns: 1 },
  nightEnd: { role: "morning", staffs: [], turns: 1 },
  dayAndNight: { role: "night", staffs: ["day", "night"], turns: 2 },
  early: { role: "day", staffs: ["early"], turns: 1 },
  late: { role: "day", staffs: ["late"], turns: 1 },
  leader: { role: "day", staffs: ["leader", "day"], turns: 1 },
  theatre: { role: "day", staffs: ["theatre"], turns: 1 },
};

export const DAYTIME = ["day", "early", "late", "leader", "theatre"];

/** Neither work on the ward nor a day off. */
export const AWAY = ["leave", "training", "lent", "sick", "notYet"];

export const staffs = (shift, part) => SHIFTS[shift]?.staffs.includes(part) ?? false;

const LETTERS = { D: "day", E: "evening", N: "night", n: "nightEnd", X: "dayAndNight", L: "late", "-": "off" };

/** Teams follow the line `step` days apart. */
const line = (letters, step = 1) => ({ shifts: [...letters].map((letter) => LETTERS[letter]), step });

/**
 * `rate` is a full-timer's turns a day, `crews` the parts' sizes relative to each other, and `never` pairs a day's
 * shifts with those that may not follow. `run` and `nightRun` are ranges, from which each ward draws its limit.
 */
export const SYSTEMS = {
  "three shifts": {
    rate: 0.68,
    crews: { night: 2, evening: 2.6, day: 4 },
    extras: ["leader", "theatre"],
    never: [
      [["night"], [...DAYTIME, "evening"]],
      [["evening"], DAYTIME],
    ],
    run: [5, 7],
    nightRun: [2, 4],
    lines: [line("DEN--"), line("DDEENN----", 2), line("DDEENN--", 2), line("DDDD--EEEE--NNN---", 3)],
  },
  "three shifts, night first": {
    rate: 0.68,
    crews: { night: 2, evening: 2, day: 6 },
    extras: ["leader", "early", "late", "theatre"],
    never: [
      [["evening"], [...DAYTIME, "night"]],
      [["night"], DAYTIME],
    ],
    run: [5, 6],
    nightRun: [1, 2],
    lines: [line("DDNE--"), line("DNE-")],
  },
  "night over two cells": {
    rate: 0.68,
    crews: { night: 2, day: 6 },
    extras: ["leader", "early", "late", "theatre"],
    never: [[["nightEnd"], [...DAYTIME, "night"]]],
    run: [5, 6],
    lines: [line("DDNn--"), line("DNn-"), line("DDNn-")],
  },
  "12 hours": {
    rate: 0.46,
    crews: { night: 3, day: 4 },
    extras: ["leader", "theatre"],
    never: [[["night"], DAYTIME]],
    run: [3, 4],
    nightRun: [2, 4],
    lines: [
      line("DN--"),
      line("DDNN----", 2),
      line("DD--NN--", 2),
      line("DD--DDD--DD---NN--NNN--NN---", 7),
      line("DDD---NNN---", 3),
    ],
  },
  "12 and 24 hours": {
    rate: 0.46,
    crews: { night: 3, day: 3.5 },
    extras: ["theatre"],
    never: [
      [["night"], [...DAYTIME, "dayAndNight"]],
      [["dayAndNight"], [...DAYTIME, "night", "dayAndNight"]],
    ],
    run: [3, 4],
    nightRun: [2, 3],
    lines: [line("X---"), line("DN--"), line("DN---")],
  },
  "weekday clinic": {
    rate: 0.69,
    crews: { late: 1, day: 4 },
    extras: ["early", "leader", "theatre"],
    never: [],
    run: [6, 6],
    lines: [line("DDDDD--LLLLL--", 7), line("DDDDD--DDDDD--LLLLL--", 7)],
  },
};
