import { compareInOrder } from "../../../shared/lists.ts";
import { EPSILON } from "../compile/compiled.ts";

/** A roster with its score: the breach in each tier, then the cost. */
export interface Scored {
  cells: Uint8Array;
  score: readonly number[];
}

export const breachOf = (score: ArrayLike<number>): number => score[0]! + score[1]! + score[2]!;

export const isClean = (score: ArrayLike<number>): boolean => breachOf(score) < EPSILON;

export const isBetter = (a: Scored, b: Scored): boolean => compareInOrder(a.score, b.score) < 0;

/** No roster can be better than a clean one that meets a lower bound. */
export const meets = ({ score }: Scored, bound: number): boolean => isClean(score) && score[3]! <= bound + 1e-6;
