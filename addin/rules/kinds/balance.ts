import { COLUMN, figureAt, required } from "../columns.ts";
import { faultInPercent } from "../faults.ts";
import type { SheetRule } from "../index.ts";
import type { Kind } from "../kind.ts";

export interface Balance {
  percent: number;
}

/** Miller's λ. */
export function lambdaIn(rules: readonly SheetRule[]): number | undefined {
  const percent = rules
    .flatMap((rule) => (rule.kind === "balance" && rule.importance !== "off" ? [rule.percent] : []))
    .at(-1);
  return percent === undefined ? undefined : Math.min(0.99, Math.max(0.01, percent / 100));
}

/** How much staffing counts against people's wishes, in a fill by descent. */
export const balance: Kind<Balance> = {
  heading: "planning",
  columns: { percent: required(figureAt(COLUMN.atLeast)) },
  faultIn: faultInPercent,
  compile: () => [],
};
