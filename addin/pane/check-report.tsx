import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Checked, Note } from "../actions/check.ts";
import { usePane } from "./context.ts";

const FIRST_FEW = 8;

/** Findings. Clicking one selects its cells. */
export function Notes({ sheet, notes }: { sheet: string; notes: readonly Note[] }): ReactElement | null {
  const { session, say } = usePane();
  const [all, setAll] = useState(false);
  if (notes.length === 0) return null;
  return (
    <>
      <ul>
        {[...notes.slice(0, all ? undefined : FIRST_FEW).entries()].map(([place, { text, area }]) => (
          <li key={place}>
            <Link as="button" className="note" onClick={() => session.show(sheet, area)}>
              {text}
            </Link>
          </li>
        ))}
      </ul>
      {!all && notes.length > FIRST_FEW && (
        <Button size="small" onClick={() => setAll(true)}>
          {say.showAll(notes.length)}
        </Button>
      )}
    </>
  );
}

export function CheckReport({
  sheet,
  checked: { broken, reasons, refused, requests, open },
}: {
  sheet: string;
  checked: Checked;
}): ReactElement {
  const { say } = usePane();
  const verdict = broken.length > 0 ? say.broken(broken.length) : open > 0 ? say.keptSoFar : say.allKept;
  return (
    <section className="stack" aria-labelledby="check">
      <h2 id="check">{say.check}</h2>
      {reasons.slice(0, FIRST_FEW).map((reason) => (
        <p key={reason} className="card">
          {reason}
        </p>
      ))}
      <p aria-live="polite" className={broken.length > 0 ? "bad" : "good"}>
        {broken.length === 0 && reasons.length > 0 ? "" : verdict}
      </p>
      <Notes sheet={sheet} notes={broken} />
      {requests > 0 && open === 0 && <p>{say.requestsMet(requests - refused.length, requests)}</p>}
      <Notes sheet={sheet} notes={refused} />
    </section>
  );
}
