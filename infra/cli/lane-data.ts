import type { FillSettings } from "../../shared/api/fill.ts";
import type { Problem } from "../../shared/ward/problem.ts";

/** How long a lane searches between two looks at the others. */
export const SLICE_MS = 50;

export interface LaneData {
  problem: Problem;
  settings: FillSettings;
  lane: number;
}
