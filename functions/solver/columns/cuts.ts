import { groupBy } from "../../../shared/lists.ts";
import { EPSILON, type Sum } from "../compile/compiled.ts";

const floorOf = ({ bands }: Sum): number => Math.max(...bands.map((band) => (band.hard ? band.min : -Infinity)));

/**
 * Head counts that the hard rules imply, and that a blend of rows could otherwise slip past. Where three nurses need a mean
 * skill that no three juniors reach, one of them is a senior; but half a leader would do for the mean.
 */
export function impliedCounts(sums: readonly Sum[]): Sum[] {
  const ofDays = groupBy(
    sums.filter((sum) => sum.day >= 0 && floorOf(sum) > -Infinity),
    ({ day }) => day,
  );
  return [...ofDays.values()].flatMap((ofDay) => {
    const heads = ofDay.filter(({ amounts }) => amounts.every((amount) => amount === 1));
    return ofDay.flatMap((sum): Sum[] => {
      const { choices, amounts, bands } = sum;
      const [gains, losses] = [amounts.filter((amount) => amount > 0), amounts.filter((amount) => amount < 0)];
      if (gains.length === 0 || losses.length === 0) return [];
      const own = new Set(choices);
      const crew = Math.max(0, ...heads.filter((head) => head.choices.every((choice) => own.has(choice))).map(floorOf));
      const [gain, loss] = [Math.max(...gains), Math.max(...losses)];
      let min = 0;
      while (min < crew && min * gain + (crew - min) * loss < floorOf(sum) - EPSILON) min++;
      const band = { ...bands.find(({ hard }) => hard)!, min, max: Infinity };
      const seniors = choices.filter((_, k) => amounts[k]! > 0);
      return min > 0
        ? [{ ...sum, choices: seniors, amounts: new Float64Array(seniors.length).fill(1), bands: [band], step: 1 }]
        : [];
    });
  });
}
