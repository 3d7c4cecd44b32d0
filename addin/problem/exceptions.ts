import type { Finding } from "../../shared/ward/check.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { exceptionKey } from "../learn/trial.ts";
import type { WardMonth } from "./ward-month.ts";

/** Tells breaches from the one-off exceptions that the month already had when the rules were learned from it. */
export function apartFromExceptions(
  { learned }: WardMonth,
  problem: Problem,
  findings: readonly Finding[],
): { breaches: Finding[]; exceptions: Finding[] } {
  const known = new Set(learned?.exceptions);
  const isException = (finding: Finding): boolean => known.has(exceptionKey(finding, problem));
  return { breaches: findings.filter((finding) => !isException(finding)), exceptions: findings.filter(isException) };
}
