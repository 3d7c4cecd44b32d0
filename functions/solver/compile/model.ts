import type { Rule } from "../../../shared/rules/index.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { type Automaton, automataOf } from "./automaton.ts";
import { compile } from "./compile.ts";
import type { Compiled } from "./compiled.ts";
import { costGrain, distinct } from "./grain.ts";

/** The compiled form as the searches read it, with each nurse's sequences turned into an automaton. */
export interface Model extends Omit<Compiled, "before" | "sequences"> {
  /** By nurse. */
  automata: Automaton[];
  firstStates: number[];
  /** By choice: 1 for the allowed choices of each cell that break the fewest of its own hard rules. */
  open: Uint8Array;
  /** The least and the most that one changed cell can add to the cost of a soft rule. */
  cheapest: number;
  dearest: number;
  /** Every roster's cost is a multiple of this; 0 if nothing is known. */
  grain: number;
  /** In days. */
  longestSequence: number;
}

function openChoices({ allowed, choiceBreach, shifts }: Compiled): Uint8Array {
  const open = new Uint8Array(allowed.length);
  for (let first = 0; first < allowed.length; first += shifts) {
    let least = Infinity;
    for (let c = first; c < first + shifts; c++) if (allowed[c]) least = Math.min(least, choiceBreach[c]!);
    for (let c = first; c < first + shifts; c++) open[c] = allowed[c] && choiceBreach[c] === least ? 1 : 0;
  }
  return open;
}

export function modelOf(compiled: Compiled): Model {
  const { sums, sequences, choiceCost } = compiled;
  const costs = new Set([...distinct(choiceCost)].filter((cost) => cost > 0));
  for (const sequence of sequences.flat()) if (!sequence.hard) costs.add(sequence.weight);
  for (const { bands, step } of sums) for (const band of bands) if (!band.hard) costs.add(band.weight * step);
  const sorted = [...costs].sort((a, b) => a - b);
  return {
    ...compiled,
    ...automataOf(compiled),
    open: openChoices(compiled),
    cheapest: sorted[0] ?? 1,
    dearest: sorted.at(-1) ?? 1,
    grain: costGrain(compiled),
    longestSequence: sequences.flat().reduce((most, { steps }) => Math.max(most, steps.length), 1),
  };
}

/** A problem's model, under its own rules or others. */
export const modelFor = (problem: Problem, rules: Rule[] = problem.rules): Model =>
  modelOf(compile(new Ward({ ...problem, rules })));
