import { ABSENT, slipsIn } from "./slips.ts";

/** She would mend this many slips by hand. */
const MOST_SLIPS = 2;
const MOST_CHANGES = 6;

const changesBetween = (before, after) =>
  Object.entries(after.rows).flatMap(([name, row]) =>
    row
      .map((to, day) => ({ from: before.rows[name][day], to, place: `${name} ${after.dates[day]}` }))
      .filter(({ from, to }) => from !== to),
  );

export const withCells = (month, name, marksByDay) => ({
  ...month,
  rows: { ...month.rows, [name]: month.rows[name].map((mark, day) => marksByDay[day] ?? mark) },
});

export const slipsBeyond = (known, slips) =>
  slips.filter(({ kind, place }) => !known.some((slip) => slip.kind === kind && slip.place === place));

/** Judges `filled` as the ward's next month. */
export function judgeFill({ habits, months, next }, filled) {
  const spoilt = changesBetween(next, filled)
    .filter(({ from, to }) => from !== "" || habits.away.includes(to))
    .map(({ from, place }) => ({ kind: from === "" ? "leave invented" : "typed cell changed", place }));
  const slips = [...spoilt, ...slipsIn(habits, filled, { before: months.at(-1), typed: next })];
  return { usable: spoilt.length === 0 && slips.length <= MOST_SLIPS, slips };
}

/** Judges `covered` as the ward's last finished month, mended for an absence. */
export function judgeCover({ habits, months }, { name, day }, covered) {
  const [month, before] = [months.at(-1), months.at(-2)];
  const place = `${name} ${month.dates[day]}`;
  if (habits.work.includes(covered.rows[name][day]))
    return { good: false, slips: [{ kind: "the absent one is still on duty", place }] };
  const missed = habits.nightEnds.includes(month.rows[name][day + 1]) ? [day, day + 1] : [day];
  const notWorked = missed.filter((one) => !habits.work.includes(covered.rows[name][one]));
  const after = withCells(covered, name, Object.fromEntries(notWorked.map((one) => [one, ABSENT])));
  const changes = changesBetween(month, after).filter(({ to }) => to !== ABSENT);
  const [known, found] = [month, after].map((one) => slipsIn(habits, one, { before, isCover: true }));
  const slips = [
    ...slipsBeyond(known, found),
    ...changes.filter(({ from }) => habits.away.includes(from)).map(({ place }) => ({ kind: "leave taken", place })),
    ...changes.filter(({ to }) => habits.away.includes(to)).map(({ place }) => ({ kind: "leave invented", place })),
    ...(changes.length > MOST_CHANGES ? [{ kind: `over ${MOST_CHANGES} changes`, place }] : []),
  ];
  return { good: slips.length === 0, slips };
}
