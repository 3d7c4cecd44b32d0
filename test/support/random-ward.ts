import { range } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { addDays, DAY_NAMES, datesFrom } from "../../shared/ward/calendar.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { SHIFTS } from "./wards.ts";

/** A small ward with rules of every kind, and a roster that keeps its fixed cells but need not keep its rules. */
export function randomWard(
  seed,
  { nurses = 4, days = 9, rules = 8, hard = 0.5, free = ["D", "E", "N", "-"], kinds = undefined } = {},
) {
  const random = new Random(seed);
  const chance = (p) => random.fraction() < p;
  const some = (values) => [...new Set([random.pick(values), ...values.filter(() => chance(0.25))])];
  const maybe = (p, fields) => (chance(p) ? fields : {});
  const start = addDays("2027-05-01", random.below(7));
  const dates = datesFrom(start, days);
  const ids = range(nurses).map((k) => `n${k}`);
  const staff = ids.map((id, k) => ({
    id,
    skill: random.pick([0.5, 0.8, 1, 1 / 3, 3]),
    groups: [k % 2 ? "odd" : "even"],
    before: range(random.below(4)).map(() => random.pick(free)),
  }));
  const who = () => some([...ids, "even"]);
  const shifts = () => some([...free, "work", "off", "T"]);
  const on = () => maybe(0.4, { on: some([...DAY_NAMES, ...dates]) });
  const bounds = (most, unit = 1) => {
    const min = random.below(most + 1);
    return random.pick([
      { min: min * unit },
      { max: min * unit },
      { min: min * unit, max: (min + random.below(2)) * unit },
    ]);
  };
  const makers = {
    cover: () => ({ shifts: shifts(), ...on(), ...bounds(2) }),
    skill: () => ({ shifts: shifts(), ...on(), average: random.pick([0.7, 1.3]) }),
    mentor: () => ({
      shifts: shifts(),
      ...on(),
      mentors: who(),
      ...maybe(0.3, { alongside: range(1 + random.below(2)).map(shifts) }),
    }),
    count: () => ({
      shifts: shifts(),
      ...on(),
      ...(chance(0.3) ? { unit: "minutes", ...bounds(days >> 1, 500) } : bounds(days >> 1)),
    }),
    weekends: () => ({
      ...bounds(1),
      ...maybe(0.5, { eve: ["N"] }),
      ...random.pick([{}, { among: 2 }, { free: true }]),
    }),
    run: () => ({ shifts: shifts(), ...bounds(3), ...maybe(0.4, { excusedBy: shifts() }) }),
    pattern: () => ({ sequence: range(1 + random.below(3)).map(shifts), ...on() }),
    request: () => ({ shifts: shifts(), on: [random.pick(dates)], avoid: chance(0.5) }),
    rest: () => ({ hours: random.pick([11, 16, 24, 40]), ...maybe(0.3, { shifts: shifts() }) }),
    window: () => ({ days: 2 + random.below(4), hours: random.pick([16, 25, 30]) }),
    nightHours: () => ({ hours: random.pick([12, 20]), ignoreUnder: random.pick([8, 16]) }),
    employed: () => random.pick([{ from: random.pick(dates) }, { until: random.pick(dates) }]),
    period: () => ({
      shifts: shifts(),
      ...on(),
      days: 2 + random.below(6),
      ...(chance(0.4) ? { unit: "hours", ...bounds(3, 9) } : bounds(3)),
    }),
    routine: () => ({ shifts: shifts(), on: [random.pick(dates)], avoid: chance(0.5) }),
    together: () => ({ ...on(), either: range(2 + random.below(2)).map(shifts) }),
    fair: () => ({
      shifts: shifts(),
      ...on(),
      share: 1.4,
      carried: [{ nurse: random.pick(ids), amount: random.pick([-1, 0.5, 2]) }],
    }),
  };
  const roster = Object.fromEntries(ids.map((id) => [id, dates.map(() => random.pick(free))]));
  const fixed = ids
    .filter(() => chance(0.4))
    .map((nurse) => {
      const [day, shift] = [random.below(days), random.pick([...free, "T"])];
      roster[nurse][day] = shift;
      return { nurse, date: dates[day], shift, ...maybe(0.3, { credit: random.pick(free) }) };
    });
  const made = range(rules).map(() => {
    const kind = random.pick(kinds ?? Object.keys(makers));
    return {
      kind,
      ...maybe(0.5, { who: who() }),
      ...makers[kind](),
      ...maybe(1 - hard, { weight: random.pick([0.25, 1, 2, 7]) }),
    };
  });
  const used = SHIFTS.filter(({ id, fixedOnly }) => fixedOnly || free.includes(id));
  return parseProblem({
    start,
    days,
    holidays: [random.pick(dates)],
    shifts: used,
    nurses: staff,
    fixed,
    roster,
    rules: made,
  });
}
