import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { saveRules } from "../../actions/settings.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { GUIDELINES, guidelineRules } from "../../rules/guidelines.ts";
import { sentenceOf } from "../../rules/sentence.ts";
import type { WardRule } from "../../rules/setup.ts";
import { usePane } from "../session/context.ts";
import { RuleEditor } from "./rule-editor.tsx";

/** Every rule as a sentence, beside its importance and its evidence. */
export function Rules({ ward }: { ward: WardMonth }): ReactElement {
  const { session, texts, say, busy = false } = usePane();
  const [editing, setEditing] = useState<number | "new">();
  const save = (rules: WardRule[], old?: WardRule): Promise<void> =>
    session.act(async () => {
      await saveRules(session.workbook, ward, rules, old, texts);
      setEditing(undefined);
      return say.rules.saved;
    });
  const editor = (old?: WardRule): ReactElement => (
    <RuleEditor ward={ward} old={old} onSave={(rules) => save(rules, old)} onCancel={() => setEditing(undefined)} />
  );
  const said = new Set(ward.setup.rules.map((rule) => sentenceOf(rule, texts)));
  return (
    <>
      {editing === "new" ? editor() : <Button onClick={() => setEditing("new")}>{say.rules.add}</Button>}
      <ul className="stack plain">
        {[...ward.setup.rules.entries()].map(([index, rule]) => (
          <li key={index}>
            {editing === index ? (
              editor(rule)
            ) : (
              <div className="spread">
                <div>
                  <div>{sentenceOf(rule, texts)}</div>
                  <div className="hint">
                    {[texts.words.importance[rule.importance], rule.evidence].filter(Boolean).join(" · ")}
                  </div>
                </div>
                <Button
                  size="small"
                  aria-label={`${say.rules.edit}: ${sentenceOf(rule, texts)}`}
                  onClick={() => setEditing(index)}
                >
                  {say.rules.edit}
                </Button>
              </div>
            )}
          </li>
        ))}
      </ul>
      <h3>{say.rules.guidelines}</h3>
      <p className="hint">{say.rules.noAdvice}</p>
      {GUIDELINES.map((guideline) => (
        <Button
          key={guideline}
          disabledFocusable={busy}
          onClick={() =>
            save(
              guidelineRules(guideline, ward.setup.shifts, texts).filter((rule) => !said.has(sentenceOf(rule, texts))),
            )
          }
        >
          {say.rules.guideline[guideline]}
        </Button>
      ))}
    </>
  );
}
