import { COLUMN, figureAt, required } from "../columns.ts";
import { faultInPercent } from "../faults.ts";
import type { Kind } from "../kind.ts";

export interface CensusLevel {
  percent: number;
}

/** Where between quiet and busy the census is taken to be. */
export const censusLevel: Kind<CensusLevel> = {
  heading: "planning",
  columns: { percent: required(figureAt(COLUMN.atLeast)) },
  faultIn: faultInPercent,
  compile: () => [],
  facts: ({ percent }, _, soFar) => ({ ...soFar, censusLevel: percent / 100 }),
};
