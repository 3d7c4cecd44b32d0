import type { WardMonth } from "../problem/ward-month.ts";
import { revising } from "../records/revise-sheets.ts";
import type { SheetRule } from "../rules/index.ts";
import { commit } from "../steps/commit.ts";
import type { Tools } from "../steps/tools.ts";

/** Adds the rule that a line of the likeness check offers, as one step that Undo takes back. */
export async function makeRule(
  { workbook, texts }: Pick<Tools, "workbook" | "texts">,
  ward: WardMonth,
  rule: SheetRule,
): Promise<void> {
  const setup = { ...ward.setup, rules: [...ward.setup.rules, rule] };
  await commit(
    workbook,
    ward,
    { kind: "change", assignments: [], also: (book) => revising(book, ward, setup, texts) },
    texts,
  );
}
