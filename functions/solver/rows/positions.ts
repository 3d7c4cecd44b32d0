import { range, sum } from "../../../shared/lists.ts";
import { type Counter, countersOf } from "./counters.ts";
import type { RowGraph } from "./row-graph.ts";
import { chargeFor } from "./tallies.ts";

interface Digit {
  counter: Counter;
  place: number;
  /** Past the counter's limit there is room for one more step, so that a digit never carries into the next. */
  radix: number;
}

/**
 * Her main counters, as the digits of one number, the *position*. A step then adds a constant to it, and the table's inner
 * loop runs over plain consecutive numbers.
 */
export class Positions {
  /** The counters that did not fit. */
  readonly loose: Counter[] = [];
  /** By step: what it adds to the position. */
  readonly offsets: Int32Array;
  /** By day, and one past the last: the lowest position from which a row can be finished, and how many can occur. */
  readonly low: number[];
  readonly width: number[];
  private readonly digits: Digit[] = [];
  /** Counters that are the sum of some digits, as late shifts are of evenings and nights. They cost the table nothing. */
  private readonly implied: { counter: Counter; parts: Digit[] }[] = [];

  /** `budget` is about how many additions one pass over the table may take. */
  constructor(graph: RowGraph, budget: number) {
    const { days, steps, firstNode, firstEdge } = graph;
    const counters = countersOf(graph);
    const fits = ({ grain, fewest, most }: Counter): boolean => grain > 0 && most >= fewest;
    const spanOf = (main: Counter | undefined): { lows: number[]; counts: number[]; work: number } => {
      const left = (day: number): number => (main ? Math.round(main.left[day]! / main.grain) : 0);
      const lows = range(days + 1).map((day) => Math.max(0, (main?.fewest ?? 0) - left(day)));
      const counts = lows.map((low, day) => Math.min(main?.most ?? 0, left(0) - left(day)) - low + 1);
      return {
        lows,
        counts,
        work: sum(
          range(days).map((day) => counts[day]! * (firstEdge[firstNode[day + 1]!]! - firstEdge[firstNode[day]!]!)),
        ),
      };
    };
    const main = counters.find((counter) => fits(counter) && spanOf(counter).work <= MAIN_ALLOWANCE * budget);
    const { lows, counts, work } = spanOf(main);

    let place = 1;
    const others = counters.filter((counter) => counter !== main);
    const mainDigits = main ? [{ counter: main, place, radix: Infinity }] : [];
    for (const counter of others) {
      const parts = partsOf(counter, [...mainDigits, ...this.digits]);
      const radix = counter.most + 1 + Math.round(counter.extra.reduce((a, b) => Math.max(a, b)) / counter.grain);
      if (parts) this.implied.push({ counter, parts });
      else if (!fits(counter) || work * place * radix > budget) this.loose.push(counter);
      else {
        this.digits.push({ counter, place, radix });
        place *= radix;
      }
    }
    for (const digit of mainDigits) this.digits.push(Object.assign(digit, { place }));
    this.low = lows.map((low) => low * place);
    this.width = counts.map((count) => count * place);
    this.offsets = Int32Array.from(steps, (_, step) =>
      sum(this.digits.map(({ counter, place }) => place * Math.round(counter.extra[step]! / counter.grain))),
    );
  }

  /** Whether a lesser digit has run past its limit. */
  overflows(position: number): boolean {
    return this.digits.some((digit) => digit.radix < Infinity && grainsAt(digit, position) > digit.counter.most);
  }

  /** What the main counters charge a row that ends here. */
  chargeAt(position: number): number {
    const extraOf = (digit: Digit): number => grainsAt(digit, position) * digit.counter.grain;
    let charge = 0;
    for (const digit of this.digits) charge += chargeFor(digit.counter.bands, digit.counter.base + extraOf(digit));
    for (const { counter, parts } of this.implied)
      charge += chargeFor(counter.bands, counter.base + sum(parts.map(extraOf)));
    return charge;
  }
}

/** The first counter may take this many times the budget: without it, the table is a poor guide. */
const MAIN_ALLOWANCE = 20;

const grainsAt = ({ place, radix }: Digit, position: number): number => Math.floor(position / place) % radix;

/** The digits that add up to this counter on every step, if some do. */
function partsOf({ extra }: Counter, digits: readonly Digit[]): Digit[] | undefined {
  const parts = digits.filter(({ counter }) => counter.extra.every((amount, step) => amount <= extra[step]!));
  return extra.every((amount, step) => amount === sum(parts.map(({ counter }) => counter.extra[step]!)))
    ? parts
    : undefined;
}
