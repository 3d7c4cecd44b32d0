import { setImmediate } from "node:timers/promises";
import { cover } from "../../functions/solver/cover.ts";
import { Fill } from "../../functions/solver/fill.ts";
import type { Solver } from "../../shared/api/routes.ts";

/** The backend's solvers, run in this process. */
export const ownSolver: Solver = {
  async fill(problem, settings, { onProgress, stop } = {}) {
    const fill = new Fill(problem, settings);
    while (fill.advance(100) && !stop?.aborted) {
      onProgress?.(fill.progress());
      await setImmediate();
    }
    return fill.result();
  },
  cover,
};
