import type { ReactElement } from "react";
import { makeRule } from "../../actions/make-rule.ts";
import type { UnusualNote } from "../../problem/unusual.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { ruleKey } from "../../records/learned.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { Notes } from "../parts/notes.tsx";
import { usePane } from "../session/context.ts";

/** What the likeness check objects to. */
export function Unusual({ ward, notes }: { ward: WardMonth; notes: readonly UnusualNote[] }): ReactElement | null {
  const { session, texts } = usePane();
  const say = texts.unusual;
  if (notes.length === 0) return null;
  const standing = new Set(ward.setup.rules.map(ruleKey));
  return (
    <>
      <h3 className="doubtful">{say.title}</h3>
      <Notes
        sheet={ward.layout.sheet}
        notes={notes}
        after={({ text, rule }) => (
          <div className="stack beneath">
            {standing.has(ruleKey(rule)) ? (
              <span className="hint">{say.isRule}</span>
            ) : (
              <ActionButton
                size="small"
                label={say.makeRule}
                aria-label={`${say.makeRule}: ${text}`}
                action={(now) => makeRule(session, now, rule).then(() => say.madeRule)}
              />
            )}
          </div>
        )}
      />
    </>
  );
}
