/** A seeded source of random numbers (xorshift on 32 bits), quick enough for an inner loop. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed ^ (seed >>> 15) ^ 0x2545f491, 0x9e3779b1) || 1;
    for (let i = 0; i < 8; i++) this.fraction();
  }

  /** At least 0 and under 1. */
  fraction(): number {
    let x = this.state[0]!;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state[0] = x;
    return (Math.imul(x, 0x2c1b3c6d) >>> 2) / 0x40000000;
  }

  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }

  pick<T>(values: ArrayLike<T>): T {
    return values[this.below(values.length)]!;
  }
}
