import { readFileSync } from "node:fs";

/** What one backward pass reads. Places in the table are counted in floats. */
export interface Pass {
  /** Four numbers a node, last day first: how many edges it has, where its row starts, its width, and the gap after it. */
  nodes: Int32Array;
  /** Three numbers an edge, in the nodes' order: its cost as a float, its step, and the place that position 0 leads to. */
  edges: Int32Array;
  /** By position within a row: Infinity where a counter has run past its limit, otherwise 0. */
  mask: Float32Array;
  /** How the table starts: the row after the last day, between its gaps. */
  ending: Float32Array;
  /** The places that lie before a day's first row, and that no node writes: pairs of start and end. */
  margins: Int32Array;
  size: number;
}

const PAGE = 65_536;
/** Room for the open edges of one node: two numbers for each of at most 256 shifts. */
const LIVE = 512;

let backward: ((...addresses: number[]) => void) | undefined;
const memory = new WebAssembly.Memory({ initial: 16 });
let floats = new Float32Array(memory.buffer);
let integers = new Int32Array(memory.buffer);

/** The build compiles `assembly/backward.ts`, and lays the result beside this file and beside each bundle. */
function load(): (...addresses: number[]) => void {
  const module = new WebAssembly.Module(readFileSync(new URL("backward.wasm", import.meta.url)));
  return new WebAssembly.Instance(module, { env: { memory } }).exports.backward as (...addresses: number[]) => void;
}

/** Fills a table, given each step's price. One table serves every nurse in turn: it holds until the next call. */
export function runPass({ nodes, edges, mask, ending, margins, size }: Pass, prices: Float64Array): Float32Array {
  const nodesAt = size + LIVE;
  const edgesAt = nodesAt + nodes.length;
  const pricesAt = edgesAt + edges.length;
  const maskAt = pricesAt + prices.length;
  const lacking = maskAt + mask.length - floats.length;
  if (lacking > 0) {
    memory.grow(Math.ceil((4 * lacking) / PAGE));
    floats = new Float32Array(memory.buffer);
    integers = new Int32Array(memory.buffer);
  }
  integers.set(nodes, nodesAt);
  integers.set(edges, edgesAt);
  floats.set(prices, pricesAt);
  floats.set(mask, maskAt);
  floats.set(ending);
  for (let k = 0; k < margins.length; k += 2) floats.fill(Infinity, margins[k], margins[k + 1]);
  backward ??= load();
  backward(4 * nodesAt, 4 * edgesAt, 4 * edgesAt, 4 * pricesAt, 4 * maskAt, 4 * size);
  return floats;
}
