import { range } from "../../../shared/lists.ts";
import { type Band, EPSILON } from "../compile/compiled.ts";
import { grainOf } from "../compile/grain.ts";
import type { RowGraph } from "./row-graph.ts";
import { chargeFor } from "./tallies.ts";

/** One of a nurse's long totals, as it can grow along her graph. */
export interface Counter {
  bands: Band[];
  /** By step: what it adds beyond the least that any step of its day adds. */
  extra: number[];
  /** The total if every day adds its least. */
  base: number;
  /** By day, and one past the last: the most extra that can still be added from that day on. */
  left: number[];
  /** Every extra is a whole number of these; 0 if there is no such number. */
  grain: number;
  /** The fewest and the most grains that its hard bands allow. */
  fewest: number;
  most: number;
}

function counterOf({ days, steps }: RowGraph, bands: Band[], index: number): Counter {
  const floor = range(days).fill(Infinity);
  for (const { day, amounts } of steps) floor[day] = Math.min(floor[day]!, amounts[index]!);
  const extra = steps.map(({ day, amounts }) => amounts[index]! - floor[day]!);
  const left = range(days + 1).fill(0);
  for (const [step, { day }] of steps.entries()) left[day] = Math.max(left[day]!, extra[step]!);
  for (let day = days - 1; day >= 0; day--) left[day]! += left[day + 1]!;
  const base = floor.reduce((total, least) => total + least, 0);
  const grain = grainOf(new Set(extra));
  const hard = bands.filter((band) => band.hard);
  const fewest = Math.ceil(Math.max(0, ...hard.map(({ min }) => min - base - EPSILON)) / grain - 1e-9);
  const most = Math.floor(Math.min(left[0]!, ...hard.map(({ max }) => max - base + EPSILON)) / grain + 1e-9);
  return { bands, extra, base, left, grain, fewest, most };
}

/** A total with a floor has to be planned for. Of the others, hard ones come first, then those with few values. */
function urgencyOf({ fewest, most, grain, bands }: Counter): number {
  if (grain === 0) return -1;
  return (fewest > 0 ? 100 + fewest : 0) + (bands.some((band) => band.hard) ? 50 : 0) + 40 / (1 + Math.max(0, most));
}

/** The totals that could cost her something, those that shape a row most first. */
export function countersOf(graph: RowGraph): Counter[] {
  return graph.counters
    .map((bands, index) => counterOf(graph, bands, index))
    .filter(({ bands, base, left }) => chargeFor(bands, base) + chargeFor(bands, base + left[0]!) > 0)
    .sort((a, b) => urgencyOf(b) - urgencyOf(a));
}
