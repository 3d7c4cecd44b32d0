import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Outlook, whatIfSettingsSchema } from "../../../shared/api/what-if.ts";
import { problemToSimulate } from "../../actions/fill.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { BarTable } from "../check/charts.tsx";
import { ActionButton } from "../parts/action-button.tsx";
import { watched } from "../session/commands.ts";
import { usePane } from "../session/context.ts";

const MOST_PERCENT = 50;

export function WhatIf(): ReactElement {
  const { session, texts } = usePane();
  const { whatIf } = texts.planning;
  const [percent, setPercent] = useState("4");
  const [outlooks, setOutlooks] = useState<Outlook[]>([]);
  const run = async (ward: WardMonth): Promise<void> => {
    const absenceRate = Math.min(MOST_PERCENT, Math.abs(Number(percent))) / 100;
    const settings = whatIfSettingsSchema.parse({ absenceRate });
    setOutlooks(
      (
        await watched(session, whatIf.title, (watcher) =>
          session.solver.whatIf(problemToSimulate(ward), settings, watcher),
        )
      ).outlooks,
    );
  };
  const columns = (["gaps", "floatShifts", "changes"] as const).map((field) => ({
    title: whatIf.columns[field],
    counts: outlooks.map((outlook) => Math.round(10 * outlook[field]) / 10),
  }));
  return (
    <>
      <p className="hint">{whatIf.hint}</p>
      <Field label={whatIf.rate}>
        <Input
          type="number"
          min={0}
          max={MOST_PERCENT}
          value={percent}
          onChange={(_, { value }) => setPercent(value)}
        />
      </Field>
      <ActionButton label={whatIf.run} action={run} />
      {outlooks.length > 0 && (
        <BarTable
          heading={whatIf.columns.nurses}
          names={outlooks.map(({ nurses }) => String(nurses))}
          columns={columns}
        />
      )}
    </>
  );
}
