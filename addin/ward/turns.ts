import { commonest } from "../../shared/lists.ts";

/** A stretch of days for which a crew is on one shift. */
export interface Turn {
  shift: number;
  start: number;
}

/** A crew's turns, from the shifts that its members have on each day. One odd day starts no turn. */
export function turnsOf(days: readonly (readonly number[])[]): Turn[] {
  const shifts = days.map((worked) => commonest(worked));
  const turns: Turn[] = [];
  shifts.forEach((shift, start) => {
    const lasts = start === shifts.length - 1 || shifts[start + 1] === shift;
    if (shift !== undefined && lasts && shift !== turns.at(-1)?.shift) turns.push({ shift, start });
  });
  return turns;
}
