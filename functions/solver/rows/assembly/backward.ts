/**
 * The backward pass over a table of completions, in AssemblyScript, eight positions at a time. `../kernel.ts` describes
 * the records and calls this. Every argument is an address, and the table starts at address 0.
 */
export function backward(nodes: usize, nodesEnd: usize, edges: usize, prices: usize, mask: usize, live: usize): void {
  const never = f32x4.splat(Infinity);
  for (let node = nodes; node < nodesEnd; node += 16) {
    let liveEnd = live;
    for (const end = edges + load<usize>(node) * 12; edges < end; edges += 12) {
      const cost = load<f32>(edges) + load<f32>(prices + load<usize>(edges, 4) * 4);
      if (cost === Infinity) continue;
      store<f32>(liveEnd, cost);
      store<usize>(liveEnd, load<usize>(edges, 8) * 4, 4);
      liveEnd += 8;
    }
    const row = load<usize>(node, 4) * 4;
    const width = load<usize>(node, 8) * 4;
    for (let at: usize = 0; at < width; at += 32) {
      let low = never;
      let high = never;
      for (let edge = live; edge < liveEnd; edge += 8) {
        const cost = v128.load32_splat(edge);
        const next = load<usize>(edge, 4) + at;
        low = f32x4.pmin(low, f32x4.add(cost, v128.load(next)));
        high = f32x4.pmin(high, f32x4.add(cost, v128.load(next, 16)));
      }
      v128.store(row + at, f32x4.add(low, v128.load(mask + at)));
      v128.store(row + at, f32x4.add(high, v128.load(mask + at, 16)), 16);
    }
    const gap = load<usize>(node, 12) * 4;
    for (let at: usize = 0; at < gap; at += 16) v128.store(row + width + at, never);
  }
}
