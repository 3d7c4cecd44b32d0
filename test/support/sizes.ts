import { range } from "../../shared/lists.ts";
import { addDays } from "../../shared/ward/calendar.ts";

/** Cover for every shift, a longest run, a total, and as many requests as make up `rules`. */
export function wardOfSize(nurses, days, shifts, rules = 0) {
  const work = range(shifts - 1).map((k) => `s${k}`);
  const own = [
    ...work.map((id) => ({ kind: "cover", shifts: [id], min: Math.floor((0.6 * nurses) / work.length) })),
    { kind: "run", shifts: ["work"], max: 5 },
    { kind: "count", shifts: ["work"], max: Math.ceil(0.75 * days) },
  ];
  const requests = range(Math.max(0, rules - own.length)).map((k) => ({
    kind: "request",
    who: [`n${k % nurses}`],
    on: [addDays("2027-01-01", (7 * k) % days)],
    shifts: ["off"],
    weight: 1,
  }));
  return {
    start: "2027-01-01",
    days,
    shifts: [...work.map((id) => ({ id })), { id: "-", off: true }],
    nurses: range(nurses).map((k) => ({ id: `n${k}` })),
    rules: [...own, ...requests],
  };
}

const withRules = (ward, rules) => ({ ...ward, rules });

export const OVER_THE_LIMITS = {
  nurses: [() => wardOfSize(2001, 7, 3), /^nurses: 2,001 .* limit of 2,000/],
  days: [() => wardOfSize(2, 801, 3), /^days: 801 .* limit of 800/],
  shifts: [() => wardOfSize(2, 7, 129), /^shifts: 129 .* limit of 128/],
  rules: [() => wardOfSize(20, 7, 3, 50_001), /^rules: 50,001 .* limit of 50,000/],
  cells: [() => wardOfSize(2000, 300, 3), /^nurses × days: 600,000 .* limit of 500,000/],
  choices: [() => wardOfSize(1000, 400, 100), /^nurses × days × shifts: .* limit of 30,000,000/],
  terms: [
    () => withRules(wardOfSize(1000, 400, 3), [{ kind: "mentor", shifts: ["work"] }]),
    /^rules\[0\]: .* 80,000,000 terms/,
  ],
  "the automaton": [
    () =>
      withRules(wardOfSize(2, 40, 3), [
        { kind: "pattern", sequence: [["s0"], ...range(30).map(() => ["work", "off"]), ["s1"]] },
      ]),
    /^rules: .* limit of 20000 states/,
  ],
};
