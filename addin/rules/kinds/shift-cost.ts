import { COLUMN, figureAt, ON, required, SHIFTS, WHO } from "../columns.ts";
import type { Kind, Picks } from "../kind.ts";

export interface ShiftCost extends Picks {
  cost: number;
}

/** What each of these shifts costs: part of Khalili's Z1. */
export const shiftCost: Kind<ShiftCost> = {
  heading: "planning",
  ofCrew: true,
  columns: { who: WHO, shifts: SHIFTS, on: ON, cost: required(figureAt(COLUMN.atLeast)) },
  compile: ({ shifts, on, cost }, scope) => [
    { kind: "count", label: "Z1", ...scope.on(on), shifts: scope.marks.meant(shifts), max: 0, weight: cost },
  ],
};
