import type { ReactElement } from "react";
import type { Checked } from "../../actions/check.ts";
import { explainMonth } from "../../actions/conflict.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { FIRST_FEW, Notes } from "../parts/notes.tsx";
import { usePane } from "../session/context.ts";
import { ConflictReport } from "./conflict-report.tsx";
import { Unusual } from "./unusual.tsx";
import { WhyNotButton } from "./why-not.tsx";

export function CheckReport({
  ward,
  checked: { broken, reasons, refused, requests, open, undecided, warnings, exceptions, unusual },
}: {
  ward: WardMonth;
  checked: Checked;
}): ReactElement {
  const { session, texts, say, explanation } = usePane();
  const { sheet } = ward.layout;
  const verdict =
    broken.length > 0
      ? say.broken(broken.length)
      : open > 0
        ? say.keptSoFar
        : unusual.length > 0
          ? texts.ward.keptButUnusual
          : say.allKept;
  const isInDoubt = broken.length + reasons.length > 0 && ward.cells.flat().some(({ typed }) => !typed);
  return (
    <section className="stack" aria-labelledby="check">
      <h2 id="check">{say.check}</h2>
      {reasons.slice(0, FIRST_FEW).map((reason) => (
        <p key={reason} className="card">
          {reason}
        </p>
      ))}
      {isInDoubt &&
        (explanation?.ward.layout.sheet === sheet ? (
          <ConflictReport explanation={explanation} />
        ) : (
          <ActionButton
            label={texts.explain.ask}
            action={async (now) => session.update({ explanation: await explainMonth(session, now) })}
          />
        ))}
      <p aria-live="polite" className={broken.length > 0 ? "bad" : unusual.length > 0 ? undefined : "good"}>
        {broken.length === 0 && reasons.length > 0 ? "" : verdict}
      </p>
      <Notes sheet={sheet} notes={broken} />
      <Unusual sheet={sheet} notes={unusual} />
      {exceptions.length > 0 && (
        <details>
          <summary>{texts.ward.exceptions(exceptions.length)}</summary>
          <Notes sheet={sheet} notes={exceptions} />
        </details>
      )}
      {open > 0 && <p>{texts.findings.undecided(open)}</p>}
      {ward.worked && <Notes sheet={sheet} notes={undecided} />}
      <Notes sheet={warnings[0]?.sheet ?? sheet} notes={warnings} />
      {requests > 0 && open === 0 && <p>{say.requestsMet(requests - refused.length, requests)}</p>}
      <Notes
        sheet={sheet}
        notes={refused}
        after={(note) => open === 0 && <WhyNotButton key={note.text} note={note} />}
      />
    </section>
  );
}
