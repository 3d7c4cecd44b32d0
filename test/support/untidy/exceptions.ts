import { range } from "../../../shared/lists.ts";
import { slipsIn } from "./slips.ts";
import { slipsBeyond, withCells } from "./verdicts.ts";

const TRIES = 40;

/** Within this many days of a month's end, an exception would reach into the next. */
const MARGIN = 8;

const ONE_OFFS = ["no rest", "too many days in a row", "half a weekend", "too many shifts in a week"];

/** In a single month, one night of somebody who works none cannot be told from her share. */
const PERSONAL_ONE_OFFS = ["a shift she never works", "a weekday she never works"];

/** The month with up to two short days or one-off swaps. Each makes exactly one slip, and `exceptions` lists them. */
export function withExceptions(dice, habits, month, { before, sickMark, finishedMonths }) {
  const names = Object.keys(month.rows);
  const allowed = finishedMonths > 1 ? [...ONE_OFFS, ...PERSONAL_ONE_OFFS] : ONE_OFFS;
  let current = month;
  for (const isShortDay of range(dice.between(0, 2)).map(() => dice.chance(0.5)))
    for (const _ of range(TRIES)) {
      const [one, other, day] = [dice.pick(names), dice.pick(names), dice.below(month.dates.length - MARGIN)];
      const [hers, theirs] = [current.rows[one][day], current.rows[other][day]];
      if (!habits.work.includes(hers) || ![...habits.work, habits.off[0]].includes(theirs)) continue;
      const changed = isShortDay
        ? withCells(current, one, { [day]: dice.pick([sickMark, habits.off[0]]) })
        : withCells(withCells(current, one, { [day]: theirs }), other, { [day]: hers });
      const exceptions = slipsIn(habits, changed, { before });
      const added = slipsBeyond(current.exceptions, exceptions);
      if (added.length !== 1 || exceptions.length !== current.exceptions.length + 1) continue;
      if (isShortDay ? !added[0].kind.startsWith("short") : !allowed.includes(added[0].kind)) continue;
      current = { ...changed, exceptions };
      break;
    }
  return current;
}
