import { sum } from "../../shared/lists.ts";
import { check } from "../../shared/ward/check.ts";

/** Khalili's Table 11: Z1 to Z5 of thirteen rosters for 18 staff. */
export const TABLE_11 = [
  [359791, 1, 17, 251, 4.645],
  [352577, 2, 16, 313, 4.55],
  [356764, 3, 14, 249, 4.606],
  [359770, 4, 17, 238, 4.646],
  [354731, 5, 9, 289, 4.577],
  [358773, 6, 21, 223, 4.629],
  [357649, 7, 20, 293, 4.619],
  [359697, 8, 16, 258, 4.646],
  [355636, 9, 15, 273, 4.594],
  [355740, 10, 14, 261, 4.598],
  [358801, 11, 17, 252, 4.633],
  [362741, 12, 14, 248, 4.681],
  [365840, 13, 25, 299, 4.726],
];

/** The measure of Miller's Figure 1. */
export function daysOffLevel(problem, roster) {
  const { misses } = check(problem, roster);
  const [under, over] = ["under", "over"].map((side) =>
    sum(
      misses
        .filter(({ rule }) => problem.rules[rule].label === `${side} the desired level`)
        .map(({ amount }) => amount),
    ),
  );
  return { off: under + over, under };
}
