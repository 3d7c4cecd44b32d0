import { explainConflict } from "../../functions/solver/explain/conflict.ts";
import { CONFLICTS } from "../support/conflicts.ts";
import { solve } from "../support/wards.ts";
import { figure, table, timed } from "./table.ts";

/** As in the pane, the explanation follows a fill. */
export async function benchExplain() {
  const row = table("Conflict", "Rules named", "Shown minimal", "Mends", "Seconds");
  for (const [name, make] of Object.entries(CONFLICTS)) {
    const problem = { ...make(), roster: solve(make(), 500_000).roster };
    const { value, ms } = await timed(() => explainConflict(problem, {}));
    row(
      name,
      value.conflict?.rules.length ?? "–",
      value.conflict?.minimal ? "yes" : "no",
      value.mends.length,
      figure(ms / 1000, 1),
    );
  }
}
