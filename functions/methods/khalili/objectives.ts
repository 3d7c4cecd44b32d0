import type { Tradeoff } from "../../../shared/api/tradeoffs.ts";
import { InputError } from "../../../shared/input-error.ts";
import { compareInOrder, countOf } from "../../../shared/lists.ts";
import { rounded } from "../../../shared/rules/kind.ts";
import { objectiveRules, servicePerShift } from "../../../shared/ward/objectives.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import { ScoredRoster } from "../../solver/anneal/scored-roster.ts";
import { modelFor } from "../../solver/compile/model.ts";
import { outcomeOf } from "../outcome.ts";

export interface Point {
  cells: Uint8Array;
  /** Z1 to Z4, which are minimised, and Z5, which is maximised. */
  z: number[];
}

/** Equations 1–5. Each of the first four is the cost of a roster under its own rules alone. */
export class Objectives {
  readonly rosters: ScoredRoster[];
  readonly service: number[];

  constructor(problem: Problem, cells: Uint8Array) {
    const rules = objectiveRules(problem);
    if (countOf(rules, ({ length }) => length > 0) < 2)
      throw new InputError(
        "This ward has nothing to trade. It needs rules that are not musts for two of: cost, requests, double shifts and weekly hours. Add them on the Rules sheet, or label a case's rules Z1 to Z4.",
      );
    this.rosters = rules.map((own) => new ScoredRoster(modelFor(problem, own), cells.slice()));
    this.service = servicePerShift(problem);
  }

  of(cells: Uint8Array): Point {
    for (const roster of this.rosters) roster.load(cells);
    return {
      cells,
      z: [
        ...this.rosters.map((roster) => roster.score()[3]!),
        cells.reduce((total, shift) => total + this.service[shift]!, 0),
      ].map(rounded),
    };
  }
}

/** Z5 only breaks ties: more staff always raises it, so by itself it would keep any wasteful roster on the front. */
export function isAsGood(a: readonly number[], b: readonly number[]): boolean {
  return [0, 1, 2, 3].every((k) => a[k]! <= b[k]!) && ([0, 1, 2, 3].some((k) => a[k]! < b[k]!) || a[4]! >= b[4]!);
}

/** The front, with this point if no other is as good. */
export function withPoint<P extends Point>(front: readonly P[], point: P): P[] {
  return front.some(({ z }) => isAsGood(z, point.z))
    ? [...front]
    : [...front.filter(({ z }) => !isAsGood(point.z, z)), point];
}

export const tradeoffsOf = (ward: Ward, front: readonly Point[]): Tradeoff[] =>
  front
    .toSorted((a, b) => compareInOrder(a.z, b.z))
    .map(({ cells, z }) => ({ ...outcomeOf(ward, cells), objectives: z }));
