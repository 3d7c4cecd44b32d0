import { chosenIn } from "../../actions/cover.ts";
import type { PaneState } from "../session/session.ts";

/** The cover on this sheet gave way on one of her habits. */
export const isRelaxed = ({ covered, opening }: PaneState): boolean =>
  covered !== undefined &&
  covered.ward.layout.sheet === opening?.ward?.layout.sheet &&
  (chosenIn(covered).relaxed ?? []).length > 0;

/** Green is for a month with nothing to look at, as it stands now. */
export function isDoubtful(state: PaneState): boolean {
  const { broken = [], unusual = [], reasons = [] } = state.checked ?? {};
  return broken.length + unusual.length + reasons.length > 0 || isRelaxed(state);
}
