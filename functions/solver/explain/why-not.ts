import type { WhyNotResult, WhyNotSettings } from "../../../shared/api/explain.ts";
import { InputError } from "../../../shared/input-error.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { rosterOf } from "../../../shared/ward/absence.ts";
import { check, type Finding, worsened } from "../../../shared/ward/check.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { highs } from "../exact/highs.ts";
import { repair } from "../repair/repair.ts";
import { SECONDS } from "./conflict.ts";
import { Oracle } from "./oracle.ts";
import { Suspects, smallestConflict } from "./smallest-set.ts";

/** The requests that the roster meets, as hard rules. A repair tolerates the days on which they are refused already. */
const asPromises = (rules: readonly Rule[]): Rule[] =>
  rules.flatMap((rule) => (rule.kind === "request" && rule.weight ? [{ ...rule, weight: undefined }] : []));

/** What it would take to grant a refused request: at nobody else's cost if that can be done. Or else, what forbids it. */
export async function whyNot(
  problem: Problem,
  { request: { rule, nurse, date }, suspects }: WhyNotSettings,
): Promise<WhyNotResult> {
  const { rules } = problem;
  const roster = rosterOf(problem);
  const refusalsIn = (findings: readonly Finding[]): Finding[] =>
    findings.filter((miss) => rules[miss.rule!]!.kind === "request");
  const refused = refusalsIn(check(problem, roster).misses);
  const asked = rules[rule];
  if (
    asked?.kind !== "request" ||
    !refused.some((miss) => miss.rule === rule && miss.nurse === nurse && miss.date === date)
  )
    throw new InputError(
      `request: rule ${rule} is not a request of '${nurse}' that is refused on ${date}. Name one that is.`,
    );
  const demand: Rule = { ...asked, weight: undefined, who: [nurse], on: [date] };

  const oracle = new Oracle(await highs(), { ...problem, rules: [...rules, demand] }, SECONDS / 2);
  const grantUnder = async (more: Rule[], seconds: number): Promise<WhyNotResult | undefined> => {
    const [option] = await repair(problem, {
      ward: new Ward({ ...problem, rules: [...rules, ...more] }),
      demands: [demand],
      options: 1,
      seconds,
      strict: true,
    });
    return (
      option && { grant: { ...option, refuses: worsened(refused, refusalsIn(check(problem, option.roster).misses)) } }
    );
  };
  const quickly = (await grantUnder(asPromises(rules), 0)) ?? (await grantUnder([], 0));
  if (quickly) return quickly;
  // A rule that the roster breaks already is not what stands in her way.
  const broken = new Set(check(problem, roster).breaches.map((breach) => breach.rule));
  const kept = oracle.ward.problem.rules.map((one, index) => (broken.has(index) ? { ...one, weight: 0 } : one));
  const conflict = smallestConflict(oracle, new Suspects(kept, suspects ?? rules.map((_, index) => [index])));
  if (conflict && conflict !== "none") return { conflict };
  return (await grantUnder(asPromises(rules), SECONDS / 6)) ?? (await grantUnder([], SECONDS / 4)) ?? {};
}
