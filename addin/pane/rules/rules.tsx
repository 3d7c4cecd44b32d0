import { Button } from "@fluentui/react-components";
import { Fragment, type ReactElement, useState } from "react";
import { saveRules } from "../../actions/settings.ts";
import { listedSentence } from "../../problem/summary.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { GUIDELINES, guidelineRules } from "../../rules/guidelines.ts";
import type { SheetRule } from "../../rules/index.ts";
import { kindOf } from "../../rules/index.ts";
import { HEADINGS } from "../../rules/kind.ts";
import { sentenceOf } from "../../rules/sentence.ts";
import { usePane } from "../session/context.ts";
import { RuleEditor } from "./rule-editor.tsx";

/** Every rule as a sentence under its heading, beside its importance and its evidence. */
export function Rules({ ward }: { ward: WardMonth }): ReactElement {
  const { session, texts, say, busy = false } = usePane();
  const [editing, setEditing] = useState<number | "new">();
  const save = (rules: SheetRule[], old?: SheetRule): Promise<void> =>
    session.act(async () => {
      await saveRules(session.workbook, ward, rules, old, texts);
      setEditing(undefined);
      return say.rules.saved;
    });
  const editor = (old?: SheetRule): ReactElement => (
    <RuleEditor ward={ward} old={old} onSave={(rules) => save(rules, old)} onCancel={() => setEditing(undefined)} />
  );
  const sentence = (rule: SheetRule): string => sentenceOf(rule, texts, ward.setup.shifts);
  const line = (rule: SheetRule, index: number): ReactElement => (
    <div className="spread">
      <div>
        <div>{listedSentence(rule, ward, texts)}</div>
        <div className="hint">
          {[texts.words.importance[rule.importance], rule.evidence].filter(Boolean).join(" · ")}
        </div>
      </div>
      <Button
        size="small"
        aria-label={`${say.rules.edit}: ${listedSentence(rule, ward, texts)}`}
        onClick={() => setEditing(index)}
      >
        {say.rules.edit}
      </Button>
    </div>
  );
  const said = new Set(ward.setup.rules.map(sentence));
  return (
    <>
      {editing === "new" ? editor() : <Button onClick={() => setEditing("new")}>{say.rules.add}</Button>}
      {HEADINGS.map((heading) => {
        const rules = [...ward.setup.rules.entries()].filter(([, rule]) => kindOf(rule).heading === heading);
        return (
          rules.length > 0 && (
            <Fragment key={heading}>
              <h3>{texts.sentences.headings[heading]}</h3>
              <ul className="stack plain">
                {rules.map(([index, rule]) => (
                  <li key={index}>{editing === index ? editor(rule) : line(rule, index)}</li>
                ))}
              </ul>
            </Fragment>
          )
        );
      })}
      <h3>{say.rules.guidelines}</h3>
      <p className="hint">{say.rules.noAdvice}</p>
      {GUIDELINES.map((guideline) => (
        <Button
          key={guideline}
          disabledFocusable={busy}
          onClick={() =>
            save(guidelineRules(guideline, ward.setup.shifts, texts).filter((rule) => !said.has(sentence(rule))))
          }
        >
          {say.rules.guideline[guideline]}
        </Button>
      ))}
    </>
  );
}
