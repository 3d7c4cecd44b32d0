import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { WardMonth } from "../../problem/ward-month.ts";
import { basisOf } from "../../records/rosters.ts";
import { pointAtGrid, reply } from "../session/commands.ts";
import { usePane } from "../session/context.ts";
import { DateForm } from "./question-card.tsx";

/** Corrects where the roster is, and when. */
export function Whereabouts({ ward: { layout, record } }: { ward: WardMonth }): ReactElement {
  const { session, say, busy = false } = usePane();
  const [dating, setDating] = useState(false);
  const { sheet } = layout;
  return (
    <>
      <Button disabledFocusable={busy} onClick={() => pointAtGrid(session, sheet)}>
        {say.more.useSelection}
      </Button>
      {record.answers.sheets?.some((answer) => answer.sheet === sheet && answer.grid) && (
        <Button disabledFocusable={busy} onClick={() => reply(session, { sheets: [{ sheet, grid: undefined }] })}>
          {say.more.forgetSelection}
        </Button>
      )}
      {dating ? (
        <DateForm sheet={sheet} basis={basisOf(layout)} initial={layout.start} />
      ) : (
        <Button onClick={() => setDating(true)}>{say.more.changeDate}</Button>
      )}
    </>
  );
}
