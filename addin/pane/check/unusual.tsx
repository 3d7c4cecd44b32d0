import type { ReactElement } from "react";
import { saveRules } from "../../actions/settings.ts";
import type { UnusualNote } from "../../problem/unusual.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { Notes } from "../parts/notes.tsx";
import { usePane } from "../session/context.ts";

/** What the likeness check objects to. */
export function Unusual({ sheet, notes }: { sheet: string; notes: readonly UnusualNote[] }): ReactElement | null {
  const { session, texts } = usePane();
  const say = texts.unusual;
  if (notes.length === 0) return null;
  return (
    <>
      <h3 className="doubtful">{say.title}</h3>
      <Notes
        sheet={sheet}
        notes={notes}
        after={({ text, rule }) => (
          <div className="stack beneath">
            <ActionButton
              size="small"
              label={say.makeRule}
              aria-label={`${say.makeRule}: ${text}`}
              action={(ward) => saveRules(session.workbook, ward, [rule], undefined, texts).then(() => say.madeRule)}
            />
          </div>
        )}
      />
    </>
  );
}
