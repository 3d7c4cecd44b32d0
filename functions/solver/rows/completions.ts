import { range } from "../../../shared/lists.ts";
import { type Pass, runPass } from "./kernel.ts";
import type { Positions } from "./positions.ts";
import type { RowGraph } from "./row-graph.ts";

/** The kernel works on this many positions at once. */
const LANES = 8;

const roundUp = (value: number, to: number): number => Math.ceil(value / to) * to;

/**
 * The cheapest way to finish a row, from every node and every position. Each node has a row in the table. Rows are set
 * apart by gaps of Infinity, so that a step out of range needs no test.
 */
export class Completions {
  /** By node: where position 0 would lie in the table. */
  readonly origin: Int32Array;
  /** The additions that one pass takes. */
  readonly work: number = 0;
  private readonly pass: Pass;
  /** The table holds 32-bit floats. No path's own costs add up to more than this, in absolute value. */
  private readonly magnitude: number = 0;

  constructor(
    private readonly graph: RowGraph,
    positions: Positions,
  ) {
    const { days, firstNode, firstEdge, edgeStep, edgeTo, edgeCost } = graph;
    const { low, width, offsets } = positions;
    const longest = offsets.reduce((a, b) => Math.max(a, b), 0);
    const gap = roundUp(longest + 2 * LANES, LANES);
    this.origin = new Int32Array(firstNode[days + 1]!);
    const [nodes, margins]: [number[], number[]] = [[], []];
    const edges = new Int32Array(3 * edgeCost.length);
    const costs = new Float32Array(edges.buffer);
    let [size, written] = [0, 0];
    for (let day = days; day >= 0; day--) {
      margins.push(size, size + gap);
      size += gap;
      let dearest = 0;
      for (let node = firstNode[day]!; node < firstNode[day + 1]!; node++) {
        this.origin[node] = size - low[day]!;
        const count = day < days ? firstEdge[node + 1]! - firstEdge[node]! : 0;
        if (day < days) nodes.push(count, size, width[day]!, gap);
        for (let edge = firstEdge[node]!; edge < firstEdge[node]! + count; edge++, written += 3) {
          costs[written] = edgeCost[edge]!;
          edges[written + 1] = edgeStep[edge]!;
          edges[written + 2] = this.origin[edgeTo[edge]!]! + low[day]! + offsets[edgeStep[edge]!]!;
          dearest = Math.max(dearest, Math.abs(edgeCost[edge]!));
        }
        size += width[day]! + gap;
        this.work += count * roundUp(width[day]!, LANES) + gap;
      }
      this.magnitude += dearest;
    }
    const charges = range(width[days]!).map((k) => positions.chargeAt(low[days]! + k));
    const ending = new Float32Array(width[days]! + 2 * gap).fill(Infinity);
    ending.set(charges, gap);
    this.magnitude += charges.reduce((most, charge) => (charge < Infinity ? Math.max(most, charge) : most), 0);
    const mask = Float32Array.from(range(Math.max(...width) + LANES), (position) =>
      positions.overflows(position) ? Infinity : 0,
    );
    this.pass = { nodes: Int32Array.from(nodes), edges, mask, ending, margins: Int32Array.from(margins), size };
  }

  /** The table under these prices of the steps. It holds until any nurse's is next filled. */
  fill(stepPrices: Float64Array): Float32Array {
    return runPass(this.pass, stepPrices);
  }

  /** The most by which rounding can have raised an entry. */
  errorUnder(stepPrices: Float64Array): number {
    const { days, steps } = this.graph;
    const dearest = new Float64Array(days);
    steps.forEach(({ day }, step) => {
      if (stepPrices[step]! < Infinity) dearest[day] = Math.max(dearest[day]!, Math.abs(stepPrices[step]!));
    });
    return (days + 4) * 2 ** -24 * dearest.reduce((total, price) => total + price, this.magnitude);
  }
}
