import { required, SHIFTS, WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import type { MarkSets } from "../mark-sets.ts";

export interface Only {
  who: string[];
  shifts: string[];
}

/** All other work, but for training and the second cell of a night that she may have. */
export function barredBy({ shifts }: Only, marks: MarkSets): string[] {
  const hers = marks.idsIn(marks.meantAsWorked(shifts));
  const allowed = marks.orExcused([...hers, ...marks.morningsAfter(hers)]);
  return marks.idsIn(["work"]).filter((id) => !allowed.includes(id));
}

/** She works nothing but these shifts. */
export const only: Kind<Only> = {
  heading: "people",
  firmness: FIRMNESS.limits,
  excusesFrom: "wider",
  columns: { who: WHO, shifts: required(SHIFTS) },
  compile: (rule, { marks }) => [{ kind: "routine", shifts: barredBy(rule, marks), avoid: true }],
};
