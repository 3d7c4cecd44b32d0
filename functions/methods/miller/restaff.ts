import { InputError } from "../../../shared/input-error.ts";
import { groupBy, maxBy, range } from "../../../shared/lists.ts";
import { renamed } from "../../../shared/rules/index.ts";
import type { Nurse, Problem } from "../../../shared/ward/problem.ts";

/** The last of those who share the commonest groups and skill, leaving out those who are `taken` while others remain. */
function typical(nurses: readonly Nurse[], taken: readonly Nurse[]): Nurse {
  const left = nurses.filter((nurse) => !taken.includes(nurse));
  return maxBy(
    groupBy(left.length > 0 ? left : nurses, ({ groups, skill }) => JSON.stringify([groups, skill])).values(),
    ({ length }) => length,
  )!.at(-1)!;
}

/** The ward with so many more, or fewer, of its most typical nurses. A newcomer has her model's rules, but no requests. */
export function restaffed(problem: Problem, more: number): Problem {
  if (problem.nurses.length + more < 1)
    throw new InputError(`staff: the ward has only ${problem.nurses.length} nurses. Take fewer away.`);
  const chosen: Nurse[] = [];
  for (const _ of range(Math.abs(more))) chosen.push(typical(problem.nurses, chosen));
  const added = more > 0 ? chosen.map((model, k) => ({ model, nurse: { ...model, id: `${model.id} +${k + 1}` } })) : [];
  const gone = new Set(more < 0 ? chosen.map(({ id }) => id) : []);
  const rules = problem.rules.map((rule) => {
    const copiesOf = (name: string): string[] =>
      rule.kind === "request" && rule.weight
        ? []
        : added.filter(({ model }) => model.id === name).map(({ nurse }) => nurse.id);
    return renamed(rule, {
      who: (names) => names.flatMap((name) => (gone.has(name) ? [] : [name, ...copiesOf(name)])),
      shifts: (names) => names,
    });
  });
  const nurses = [...problem.nurses.filter(({ id }) => !gone.has(id)), ...added.map(({ nurse }) => nurse)];
  return {
    ...problem,
    nurses,
    rules,
    roster: undefined,
    fixed: problem.fixed?.filter(({ nurse }) => !gone.has(nurse)),
  };
}
