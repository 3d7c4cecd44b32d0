import { TIER } from "../../../shared/rules/kind.ts";
import type { Compiled, Price, PricedSequence, Sum } from "./compiled.ts";

const atMost = (
  max: number,
  price: Price,
  nurse: number,
  choices: readonly number[],
  amounts: readonly number[],
): Sum => ({
  choices: Int32Array.from(choices),
  amounts: Float64Array.from(amounts),
  bands: [{ ...price, min: -Infinity, max }],
  nurse,
  day: -1,
  step: 1,
});

/** One place for one sequence, as a sum: not all of its steps may match. */
function windowOf(compiled: Compiled, nurse: number, sequence: PricedSequence, day: number): Sum | undefined {
  const { days, shifts, allowed } = compiled;
  const { steps, units } = sequence;
  const choices: number[] = [];
  for (const [k, step] of steps.entries()) {
    const at = day - steps.length + 1 + k;
    const known = choices.length;
    if (at < 0) {
      if (!step[compiled.before[nurse]!.at(at) ?? -1]) return undefined;
      continue;
    }
    const first = (nurse * days + at) * shifts;
    for (let shift = 0; shift < shifts; shift++) if (step[shift] && allowed[first + shift]) choices.push(first + shift);
    if (choices.length === known) return undefined;
  }
  const price: Price = sequence.hard
    ? { hard: true, tier: TIER.rest }
    : { hard: false, weight: sequence.weight * units };
  return atMost(
    Math.min(steps.length, day + 1) - 1,
    price,
    nurse,
    choices,
    choices.map(() => 1),
  );
}

/** The whole compiled form as sums, but for the cells' soft costs. A direct search and a 0-1 programme read it so. */
export function flatSums(compiled: Compiled): Sum[] {
  const { days, shifts, allowed, choiceBreach } = compiled;
  const sums = [...compiled.sums];
  compiled.sequences.forEach((sequences, nurse) => {
    for (const sequence of sequences)
      for (const day of sequence.days) {
        const window = windowOf(compiled, nurse, sequence, day);
        if (window) sums.push(window);
      }
  });
  for (let first = 0; first < allowed.length; first += shifts) {
    const banned: number[] = [];
    for (let choice = first; choice < first + shifts; choice++)
      if (allowed[choice] && choiceBreach[choice]) banned.push(choice);
    if (banned.length > 0)
      sums.push(
        atMost(
          0,
          { hard: true, tier: TIER.rest },
          Math.floor(first / shifts / days),
          banned,
          banned.map((choice) => choiceBreach[choice]!),
        ),
      );
  }
  return sums;
}
