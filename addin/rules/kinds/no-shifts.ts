import { NONE } from "../../ward/marks.ts";
import { required, WHO } from "../columns.ts";
import { FIRMNESS, type Kind } from "../kind.ts";
import type { RuleMonth } from "../rule-month.ts";

/** By person: her row is not Wardsheet's to write. */
export function neverRostered({ rules, people }: Pick<RuleMonth, "rules" | "people">): boolean[] {
  const named = new Set(
    rules.flatMap((rule) => (rule.kind === "noShifts" && rule.importance !== "off" ? rule.who : [])),
  );
  return people.map(({ name, groups }) => [name, ...groups].some((one) => named.has(one)));
}

/** The month in which their empty cells are settled as NONE. */
export function withIdleRows(month: RuleMonth): RuleMonth {
  const idle = neverRostered(month);
  const cells = month.cells.map((row, person) =>
    idle[person] ? row.map((cell) => ({ ...cell, shift: cell.shift ?? NONE })) : row,
  );
  return { ...month, cells };
}

/** She is on the sheet but is never rostered. */
export const noShifts: Kind<{ who: string[] }> = {
  heading: "people",
  firmness: FIRMNESS.habits,
  excusesFrom: "wider",
  columns: { who: required(WHO) },
  compile: (_, { marks }) => [
    { kind: "routine", shifts: marks.idsIn(["work"]).filter((id) => !marks.duty.includes(id)), avoid: true },
  ],
};
