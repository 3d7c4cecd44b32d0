import { range } from "../../../shared/lists.ts";
import type { Band } from "../compile/compiled.ts";
import type { Model } from "../compile/model.ts";
import { Tallies } from "./tallies.ts";

/** A larger graph would take more time and memory than its rows are worth. */
const MOST_EDGES = 1_500_000;

/** A shift on a day, with what it adds to each of her long totals. Many edges take the same step. */
export interface Step {
  day: number;
  shift: number;
  amounts: number[];
}

/** Every row that keeps one nurse's rest rules is a path through this graph, from node 0 to the last node. */
export interface RowGraph {
  days: number;
  steps: Step[];
  /** The bands of each long total. */
  counters: Band[][];
  /** By day, and two past the last: its first node. */
  firstNode: Int32Array;
  /** By node, and one past the last: its first edge. */
  firstEdge: Int32Array;
  edgeStep: Int32Array;
  edgeTo: Int32Array;
  edgeCost: Float64Array;
}

/** By node of one day, three numbers for each edge: its step, the node of the next day that it leads to, and its cost. */
type Layer = number[][];

/** A node is a state of her automaton, together with the values of the short totals that are under way. */
function explore(model: Model, nurse: number, tallies: Tallies, steps: Step[]): Layer[] | undefined {
  const { days, shifts, allowed, choiceCost, choiceBreach } = model;
  const { next, tableOf, cost, breach } = model.automata[nurse]!;
  const layers: Layer[] = [];
  let keys = [model.firstStates[nurse]!];
  let valueSets = [tallies.short.map(() => 0)];
  let edgeCount = 0;
  for (let day = 0; day < days && edgeCount <= MOST_EDGES; day++) {
    const first = (nurse * days + day) * shifts;
    const open = range(shifts).filter((shift) => allowed[first + shift] && !choiceBreach[first + shift]);
    const [stepOf, setOf, nodeOf] = [new Map<string, number>(), new Map<string, number>(), new Map<number, number>()];
    const nextSets: number[][] = [];
    const choices = valueSets.map((before) =>
      open.flatMap((shift) => {
        const { values, cost: charge, amounts } = tallies.effectOf(before, day, shift);
        if (charge === Infinity) return [];
        const [stepKey, setKey] = [`${shift} ${amounts}`, `${values}`];
        if (!stepOf.has(stepKey)) stepOf.set(stepKey, steps.push({ day, shift, amounts }) - 1);
        if (!setOf.has(setKey)) setOf.set(setKey, nextSets.push(values) - 1);
        return {
          shift,
          step: stepOf.get(stepKey)!,
          set: setOf.get(setKey)!,
          charge: charge + choiceCost[first + shift]!,
        };
      }),
    );
    layers[day] = keys.map((key) => {
      const state = key % next.length;
      const edges: number[] = [];
      for (const { shift, step, set, charge } of choices[(key - state) / next.length]!) {
        const entry = tableOf[day]! + state + shift;
        if (breach[entry]! > 0) continue;
        const reached = set * next.length + next[state + shift]!;
        if (!nodeOf.has(reached)) nodeOf.set(reached, nodeOf.size);
        edges.push(step, nodeOf.get(reached)!, charge + cost[entry]!);
      }
      edgeCount += edges.length / 3;
      return edges;
    });
    keys = [...nodeOf.keys()];
    valueSets = nextSets;
  }
  return layers.length === days ? layers : undefined;
}

/** Drops dead ends, and merges the nodes of a day from which the same things can follow at the same cost. */
function simplify(layers: Layer[]): void {
  let renamed: number[] | undefined;
  for (let day = layers.length - 1; day >= 0; day--) {
    const byHash = new Map<number, number>();
    const kept: Layer = [];
    renamed = layers[day]!.map((all) => {
      const edges: number[] = [];
      let hash = 0;
      for (let k = 0; k < all.length; k += 3) {
        const to = renamed ? renamed[all[k + 1]!]! : 0;
        if (to < 0) continue;
        edges.push(all[k]!, to, all[k + 2]!);
        hash = (Math.imul(hash, 1_000_003) + all[k]! * 8191 + to * 131 + all[k + 2]! * 524_287) & 0x3fffffff;
      }
      if (edges.length === 0) return -1;
      const twin = kept[byHash.get(hash) ?? kept.length];
      if (twin?.length !== edges.length || twin.some((value, k) => value !== edges[k]))
        byHash.set(hash, kept.push(edges) - 1);
      return byHash.get(hash)!;
    });
    layers[day] = kept;
  }
}

/** `own` are her own sums. Undefined if no row keeps her rest rules. */
export function rowGraph(model: Model, nurse: number, own: readonly number[]): RowGraph | "too large" | undefined {
  const { days } = model;
  const tallies = new Tallies(model, nurse, own);
  const steps: Step[] = [];
  const layers = explore(model, nurse, tallies, steps);
  if (!layers) return "too large";
  simplify(layers);
  if (layers[0]!.length === 0) return undefined;

  const firstNode = new Int32Array(days + 2);
  for (let day = 0; day <= days; day++) firstNode[day + 1] = firstNode[day]! + (layers[day]?.length ?? 1);
  const firstEdge = new Int32Array(firstNode[days]! + 1);
  for (const [node, edges] of layers.flat().entries()) firstEdge[node + 1] = firstEdge[node]! + edges.length / 3;
  const count = firstEdge.at(-1)!;
  const [edgeStep, edgeTo, edgeCost] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  let edge = 0;
  for (let day = 0; day < days; day++)
    for (const edges of layers[day]!)
      for (let k = 0; k < edges.length; k += 3, edge++) {
        edgeStep[edge] = edges[k]!;
        edgeTo[edge] = firstNode[day + 1]! + edges[k + 1]!;
        edgeCost[edge] = edges[k + 2]!;
      }
  return {
    days,
    steps,
    counters: tallies.long.map(({ sum }) => model.sums[sum]!.bands),
    firstNode,
    firstEdge,
    edgeStep,
    edgeTo,
    edgeCost,
  };
}
