import { InputError } from "../input-error.ts";
import { LIMITS } from "../limits.ts";
import { kindOf } from "../rules/index.ts";
import type { Total } from "../rules/primitives.ts";
import type { Problem } from "./problem.ts";
import { Ward } from "./ward.ts";

const shown = (figure: number): string => figure.toLocaleString("en");

function requireAtMost(figure: number, limit: number, field: string, what: string, remedy: string): void {
  if (figure > limit)
    throw new InputError(`${field}: ${shown(figure)} ${what} are over the limit of ${shown(limit)}. ${remedy}`);
}

/** Looks only at lengths, so that it costs nothing, and comes before the input is parsed. */
export function requireSmallEnough(input: unknown): void {
  const given: Record<string, unknown> = Object(input);
  const lengthOf = (field: string): number => (Array.isArray(given[field]) ? given[field].length : 0);
  const days = typeof given.days === "number" ? given.days : 0;
  for (const field of ["nurses", "shifts", "rules"] as const)
    requireAtMost(lengthOf(field), LIMITS[field], field, field, "Split the ward, or merge some.");
  requireAtMost(days, LIMITS.days, "days", "days", "Fill a shorter period.");
  const cells = lengthOf("nurses") * days;
  requireAtMost(cells, LIMITS.cells, "nurses × days", "cells", "Fill a shorter period.");
  requireAtMost(
    cells * lengthOf("shifts"),
    LIMITS.choices,
    "nurses × days × shifts",
    "choices",
    "Fill a shorter period.",
  );
  requireAtMost(lengthOf("fixed"), LIMITS.cells, "fixed", "cells", "Fix each cell once.");
}

/** What a total or a gate takes besides its terms, counted in terms. */
const OVERHEAD = 40;

/** Counts what the rules would compile to, without making any of it. A few rules can ask for a great deal. */
export function requireFewEnoughTerms(problem: Problem): void {
  const ward = new Ward(problem);
  let terms = 0;
  for (const [index, rule] of problem.rules.entries()) {
    let last: Total | undefined;
    const add = (more: number): void => {
      terms += more;
      if (terms > LIMITS.terms)
        throw new InputError(
          `rules[${index}]: with this one, the rules have over ${shown(LIMITS.terms)} terms, which is the limit. Narrow them with who and on, or fill a shorter period.`,
        );
    };
    const addTotal = (total: Total): void => {
      add(
        total === last
          ? 2
          : OVERHEAD +
              total.nurses.length *
                total.days.length *
                Math.max(
                  1,
                  total.perShift.reduce((count, amount) => count + Math.sign(Math.abs(amount)), 0),
                ),
      );
      last = total;
    };
    kindOf(rule).compile(rule, ward, {
      cell: (_nurse, _day, units) => add(OVERHEAD / 10 + units.length / 8),
      sequence: (nurses, { steps, days }) => add(nurses.length + days.length + steps.length * problem.shifts.length),
      total: addTotal,
      gated: (gates) => {
        for (const { total } of gates) addTotal(total);
      },
    });
  }
}
