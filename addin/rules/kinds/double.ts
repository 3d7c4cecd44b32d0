import { ON, required, SHIFTS, WHO } from "../columns.ts";
import type { Kind, Picks } from "../kind.ts";

/** These shifts are double shifts, to be avoided: Khalili's Z3. */
export const double: Kind<Picks> = {
  heading: "planning",
  columns: { who: WHO, shifts: required(SHIFTS), on: ON },
  compile: ({ shifts, on }, scope) => [
    { kind: "count", label: "Z3", ...scope.on(on), shifts: scope.marks.meant(shifts), max: 0 },
  ],
};
