import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Explanation } from "../../actions/conflict.ts";
import { Notes, Sentences } from "../parts/notes.tsx";
import { mendAndFill } from "../session/commands.ts";
import { usePane } from "../session/context.ts";

/** The rules that cannot all hold, and the ways out. */
export function ConflictReport({ explanation }: { explanation: Explanation }): ReactElement {
  const { session, texts, busy = false } = usePane();
  const { ward, verdict, sentences, remedies } = explanation;
  const say = texts.explain;
  return (
    <>
      <h3>{say.verdicts[verdict]}</h3>
      {sentences.length > 0 && <Sentences sentences={sentences} />}
      {remedies.length > 0 && <h3>{say.remedies}</h3>}
      {[...remedies.entries()].map(([place, remedy]) => (
        <div key={place} className="card stack">
          <p>{remedy.text}</p>
          <Notes sheet={ward.layout.sheet} notes={remedy.notes} few={2} />
          {!remedy.enough && <p className="hint">{say.notEnough}</p>}
          <Button
            aria-label={`${say.apply}: ${remedy.text}`}
            disabledFocusable={busy}
            onClick={() => mendAndFill(session, ward, remedy)}
          >
            {say.apply}
          </Button>
        </div>
      ))}
    </>
  );
}
