import type { LooseCounter } from "./loose-counter.ts";
import type { RowGraph } from "./row-graph.ts";

/** What a search forwards is guided by. */
export interface Guide {
  graph: RowGraph;
  /** By node: where its position 0 lies in the table. By step: what it adds to the position, and its price. */
  origin: Int32Array;
  offsets: Int32Array;
  stepPrices: Float64Array;
  loose: readonly LooseCounter[];
  /** By step: a number that stands for what it adds to the loose counters, and that adds up as they do. */
  signatures: Float64Array;
}

interface Label {
  node: number;
  position: number;
  signature: number;
  spent: number;
  /** `spent`, plus the least that is still to come. */
  promise: number;
  edge: number;
  parent: Label | undefined;
  /** Of the loose counters. */
  values: number[];
}

/** Puts a label in a list that is kept in order and at most `width` long. Returns the promise of one that fell off it. */
function keepBest(labels: Label[], label: Label, width: number): number {
  let at = 0;
  for (; at < labels.length; at++) {
    const other = labels[at]!;
    if (other.node === label.node && other.position === label.position && other.signature === label.signature) break;
  }
  if (at < labels.length && labels[at]!.promise <= label.promise) return Infinity;
  for (; at > 0 && labels[at - 1]!.promise > label.promise; at--) labels[at] = labels[at - 1]!;
  labels[at] = label;
  return labels.length > width ? labels.pop()!.promise : Infinity;
}

/**
 * Searches forwards for a path worth less than `cutoff`, keeping the `width` most promising each day, and leaves its edges
 * in `path`. A beam may drop the best path, so `bound` is the least promise of any that it dropped.
 */
export function beam(
  guide: Guide,
  table: Float32Array,
  cutoff: number,
  width: number,
  path: Int32Array,
): { found: boolean; bound: number } {
  const { origin, offsets, stepPrices, loose, signatures } = guide;
  const { days, firstEdge, edgeStep, edgeTo, edgeCost } = guide.graph;
  const atBest = loose.reduce((total, counter) => total + counter.lowestCharge, 0);
  let labels: Label[] = [
    {
      node: 0,
      position: 0,
      signature: 0,
      spent: 0,
      promise: 0,
      edge: -1,
      parent: undefined,
      values: loose.map(() => 0),
    },
  ];
  let bound = cutoff;
  for (let day = 0; day < days && labels.length > 0; day++) {
    const next: Label[] = [];
    let worst = cutoff;
    for (const parent of labels)
      for (let edge = firstEdge[parent.node]!, end = firstEdge[parent.node + 1]!; edge < end; edge++) {
        const step = edgeStep[edge]!;
        const node = edgeTo[edge]!;
        const position = parent.position + offsets[step]!;
        const spent = parent.spent + edgeCost[edge]! + stepPrices[step]!;
        const guided = spent + table[origin[node]! + position]!;
        let promise = guided + atBest;
        if (promise < worst) {
          promise = guided;
          for (let k = 0; k < loose.length; k++)
            promise += loose[k]!.leastCharge(day + 1, parent.values[k]! + loose[k]!.counter.extra[step]!);
        }
        if (promise < worst) {
          const signature = parent.signature + signatures[step]!;
          promise = keepBest(
            next,
            { node, position, signature, spent, promise, edge, parent, values: parent.values },
            width,
          );
          if (next.length === width) worst = next[width - 1]!.promise;
        }
        if (promise < bound) bound = promise;
      }
    for (const label of next) {
      const step = edgeStep[label.edge]!;
      if (signatures[step] !== 0) label.values = label.values.map((value, k) => value + loose[k]!.counter.extra[step]!);
    }
    labels = next;
  }
  const [best] = labels;
  for (let day = days - 1, label = best; label && day >= 0; day--, label = label.parent) path[day] = label.edge;
  return { found: best !== undefined, bound: Math.min(bound, best?.promise ?? Infinity) };
}
