import { range } from "../../../shared/lists.ts";
import { gateOutput, type Sum } from "./compiled.ts";
import type { Model } from "./model.ts";

/** Some nurses, on the days from `from` up to `to`. */
export interface Area {
  nurses: readonly number[];
  from: number;
  to: number;
}

/** A smaller problem: an area of a roster, with everything else as it stands. Its costs differ from the whole's by a constant. */
export interface Part {
  model: Model;
  cells: Uint8Array;
  /** A copy of a whole roster, with the part's cells in the area. */
  pasted(cells: Uint8Array, into: Uint8Array): Uint8Array;
}

/** Each sum that the area can change, with what the other cells add to it taken off its bands. */
function sumsWithin(whole: Model, cells: Uint8Array, { nurses, from, to }: Area, days: number): Sum[] {
  const { shifts } = whole;
  const placeOf = new Int32Array(whole.nurses).fill(-1);
  for (const [place, nurse] of nurses.entries()) placeOf[nurse] = place;
  const settled = new Float64Array(whole.sums.length);
  const isFed = new Uint8Array(whole.sums.length);
  const newPlace = new Int32Array(whole.sums.length);
  const kept: Sum[] = [];
  whole.sums.forEach((sum, index) => {
    const { gate, nurse, day } = sum;
    const owner = gate ? whole.sums[gate.into]!.nurse : nurse;
    if ((owner >= 0 && placeOf[owner]! < 0) || (day >= 0 && (day < from || day >= to))) return;
    const [choices, amounts]: [number[], number[]] = [[], []];
    for (let k = 0; k < sum.choices.length; k++) {
      const cell = (sum.choices[k]! / shifts) | 0;
      const [place, when, shift] = [
        placeOf[(cell / whole.days) | 0]!,
        cell % whole.days,
        sum.choices[k]! - cell * shifts,
      ];
      if (place >= 0 && when >= from && when < to) {
        choices.push((place * days + when - from) * shifts + shift);
        amounts.push(sum.amounts[k]!);
      } else if (cells[cell] === shift) settled[index]! += sum.amounts[k]!;
    }
    const base = settled[index]!;
    if (choices.length === 0 && !isFed[index]) {
      if (gate) settled[gate.into]! += gateOutput(gate, base);
      return;
    }
    if (gate) isFed[gate.into] = 1;
    newPlace[index] = kept.length;
    kept.push({
      choices: Int32Array.from(choices),
      amounts: Float64Array.from(amounts),
      bands: sum.bands.map((band) => ({ ...band, min: band.min - base, max: band.max - base })),
      ...(gate && { gate: { ...gate, threshold: gate.threshold - base, offset: gate.offset + gate.slope * base } }),
      nurse: nurse < 0 ? -1 : placeOf[nurse]!,
      day: day < 0 ? -1 : day - from,
      step: sum.step,
    });
  });
  for (const { gate } of kept) if (gate) gate.into = newPlace[gate.into]!;
  return kept;
}

/** The part keeps some days after the area, fixed, so that the sequences that run on into them are charged. */
export function partOf(whole: Model, cells: Uint8Array, area: Area): Part {
  const { nurses, from, to } = area;
  const { shifts } = whole;
  const days = Math.min(whole.days, to + whole.longestSequence - 1) - from;
  const cut = <T extends Uint8Array | Float32Array | Float64Array>(source: T, perCell: number): T => {
    const into = source.slice(0, nurses.length * days * perCell) as T;
    for (const [place, nurse] of nurses.entries()) {
      const first = (nurse * whole.days + from) * perCell;
      into.set(source.subarray(first, first + days * perCell), place * days * perCell);
    }
    return into;
  };
  const own = cut(cells, 1);
  const [allowed, open, choiceBreach] = [
    cut(whole.allowed, shifts),
    cut(whole.open, shifts),
    cut(whole.choiceBreach, shifts),
  ];
  own.forEach((shift, cell) => {
    if (cell % days < to - from) return;
    for (const flags of [allowed, open]) flags.fill(0, cell * shifts, (cell + 1) * shifts)[cell * shifts + shift] = 1;
    choiceBreach[cell * shifts + shift] = 0;
  });
  const stateAtStart = (nurse: number): number =>
    range(from).reduce(
      (state, day) => whole.automata[nurse]!.next[state + cells[nurse * whole.days + day]!]!,
      whole.firstStates[nurse]!,
    );
  return {
    model: {
      ...whole,
      nurses: nurses.length,
      days,
      allowed,
      open,
      choiceBreach,
      choiceCost: cut(whole.choiceCost, shifts),
      sums: sumsWithin(whole, cells, area, days),
      automata: nurses.map((nurse) => ({
        ...whole.automata[nurse]!,
        tableOf: whole.automata[nurse]!.tableOf.subarray(from),
      })),
      firstStates: nurses.map(stateAtStart),
    },
    cells: own,
    pasted(changed, into) {
      const all = into.slice();
      for (const [place, nurse] of nurses.entries())
        all.set(changed.subarray(place * days, place * days + to - from), nurse * whole.days + from);
      return all;
    },
  };
}
