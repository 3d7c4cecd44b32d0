import type { Conflict } from "../../../shared/api/explain.ts";
import { InputError } from "../../../shared/input-error.ts";
import { groupBy, maxBy, range } from "../../../shared/lists.ts";
import { kindOf, type Rule } from "../../../shared/rules/index.ts";
import { TIER } from "../../../shared/rules/kind.ts";
import type { Oracle } from "./oracle.ts";

/** The hard rules of a problem: those that may be blamed, in lists, and the rest. */
export class Suspects {
  readonly lists: number[][];
  private readonly always: number[];

  constructor(
    private readonly rules: readonly Rule[],
    lists?: readonly number[][],
  ) {
    const hard = range(rules.length).filter((rule) => rules[rule]!.weight === undefined);
    const stray = lists?.flat().find((rule) => rule >= rules.length);
    if (stray !== undefined) throw new InputError(`suspects: there is no rule ${stray}. Count the rules from 0.`);
    this.lists = (lists ?? hard.map((rule) => [rule]))
      .map((list) => list.filter((rule) => rules[rule]!.weight === undefined))
      .filter(({ length }) => length > 0);
    const listed = new Set(this.lists.flat());
    this.always = hard.filter((rule) => !listed.has(rule));
  }

  /** The rules in force when only these lists are. */
  rulesWith(lists: readonly number[][]): Rule[] {
    return [...this.always, ...lists.flat()].map((rule) => this.rules[rule]!);
  }

  /** Most conflicts are between totals and cover, so those are suspected first. */
  suspicion([first]: readonly number[]): number {
    return [TIER.rest, TIER.cover, TIER.totals].indexOf(kindOf(this.rules[first!]!).tier);
  }
}

/** Leaves out whatever the conflict can do without, trying to drop many lists at once before trying them singly. */
function shrunk(oracle: Oracle, suspects: Suspects, lists: number[][]): Conflict {
  const conflict = { rules: lists, minimal: true };
  const tryWithout = (dropped: readonly number[][]): void => {
    const rest = conflict.rules.filter((list) => !dropped.includes(list));
    const holds = oracle.canHold(suspects.rulesWith(rest));
    if (holds === false) conflict.rules = rest;
    else if (dropped.length > 1)
      for (const half of [dropped.slice(0, dropped.length >> 1), dropped.slice(dropped.length >> 1)]) tryWithout(half);
    else if (holds === undefined) conflict.minimal = false;
  };
  for (const [, alike] of [...groupBy(lists, (list) => suspects.suspicion(list))].sort(([a], [b]) => a - b))
    tryWithout(alike);
  return conflict;
}

/**
 * Finds a set of lists that cannot hold together, and from which none can be spared. It starts with none, and adds those
 * that the last roster breaks, so that every question put to the oracle is small. "none" if all the rules can hold.
 */
export function smallestConflict(oracle: Oracle, suspects: Suspects): Conflict | "none" | undefined {
  const chosen: number[][] = [];
  for (;;) {
    const holds = oracle.canHold(suspects.rulesWith(chosen));
    if (holds === undefined) return undefined;
    if (!holds) return shrunk(oracle, suspects, chosen);
    const broken = new Set(oracle.breaches().map(({ rule }) => rule));
    const culprits = groupBy(
      suspects.lists.filter((list) => list.some((rule) => broken.has(rule))),
      (list) => suspects.suspicion(list),
    );
    if (culprits.size === 0) return "none";
    chosen.push(...maxBy(culprits, ([suspicion]) => suspicion)![1]);
  }
}
