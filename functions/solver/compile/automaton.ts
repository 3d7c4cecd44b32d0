import { InputError } from "../../../shared/input-error.ts";
import { LIMITS } from "../../../shared/limits.ts";
import { range } from "../../../shared/lists.ts";
import type { Compiled, PricedSequence } from "./compiled.ts";

/**
 * Reads a row, shift by shift, and charges for each sequence as it ends. A state is the set of sequences under way.
 * States are numbered in steps of `shifts`, so that `state + shift` is a *transition*.
 */
export interface Automaton {
  /** By transition: the state after it. */
  next: Int32Array;
  /** Days on which the same sequences apply share a table. By day: where its table starts in `cost` and `breach`. */
  tableOf: Int32Array;
  /** By table start plus transition. */
  cost: Float64Array;
  breach: Float64Array;
}

function explore(sequences: readonly PricedSequence[], shifts: number): { next: number[]; ended: number[][] } {
  const longest = Math.max(1, ...sequences.map(({ steps }) => steps.length));
  const starts = sequences.map((_, index) => index * longest);
  // An entry is `sequence * longest + steps matched so far`.
  const states: number[][] = [[]];
  const stateOf = new Map([["", 0]]);
  const next: number[] = [];
  const ended: number[][] = [];
  let work = 0;
  for (const underWay of states) {
    for (let shift = 0; shift < shifts; shift++) {
      const going: number[] = [];
      const done: number[] = [];
      for (const entry of [...starts, ...underWay]) {
        const index = Math.floor(entry / longest);
        const { steps } = sequences[index]!;
        if (!steps[entry % longest]![shift]) continue;
        if ((entry % longest) + 1 === steps.length) done.push(index);
        else going.push(entry + 1);
      }
      const key = going.sort((a, b) => a - b).join();
      if (!stateOf.has(key)) stateOf.set(key, states.push(going) - 1);
      next.push(stateOf.get(key)! * shifts);
      ended.push(done);
    }
    work += shifts * (10 + starts.length + 3 * underWay.length);
    if (states.length > LIMITS.states || work > LIMITS.automatonSteps)
      throw new InputError(
        `rules: one nurse's runs and patterns need an automaton past the limit of ${LIMITS.states} states or ${LIMITS.automatonSteps} steps. Shorten or remove the longest patterns.`,
      );
  }
  return { next, ended };
}

function automatonOf(sequences: readonly PricedSequence[], { days, shifts }: Compiled): Automaton {
  const { next, ended } = explore(sequences, shifts);
  const daySets = sequences.map((sequence) => new Set(sequence.days));
  const tables = new Map<string, number>();
  const cost: number[] = [];
  const breach: number[] = [];
  const tableOf = range(days).map((day) => {
    const applies = daySets.map((set) => set.has(day));
    const key = applies.join();
    if (tables.has(key)) return tables.get(key)!;
    tables.set(key, cost.length);
    for (const done of ended) {
      const charged = done.filter((index) => applies[index]).map((index) => sequences[index]!);
      cost.push(charged.reduce((total, one) => total + (one.hard ? 0 : one.units * one.weight), 0));
      breach.push(charged.reduce((total, one) => total + (one.hard ? one.units : 0), 0));
    }
    return tables.get(key)!;
  });
  return {
    next: Int32Array.from(next),
    tableOf: Int32Array.from(tableOf),
    cost: Float64Array.from(cost),
    breach: Float64Array.from(breach),
  };
}

/** Each nurse's automaton, shared among nurses with the same sequences, and her state on the eve of the first day. */
export function automataOf(compiled: Compiled): { automata: Automaton[]; firstStates: number[] } {
  const ids = new Map<PricedSequence, number>();
  const made = new Map<string, Automaton>();
  const automata = compiled.sequences.map((sequences) => {
    for (const sequence of sequences) if (!ids.has(sequence)) ids.set(sequence, ids.size);
    const key = sequences.map((sequence) => ids.get(sequence)).join();
    if (!made.has(key)) made.set(key, automatonOf(sequences, compiled));
    return made.get(key)!;
  });
  const firstStates = automata.map(({ next }, nurse) =>
    compiled.before[nurse]!.reduce((state, shift) => next[state + shift]!, 0),
  );
  return { automata, firstStates };
}
