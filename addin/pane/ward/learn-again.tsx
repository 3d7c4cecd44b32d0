import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { learnAgain, planLearning, type Relearning } from "../../actions/learn-again.ts";
import { meaningOf } from "../../problem/summary.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { ruleKey } from "../../records/learned.ts";
import type { SheetRule } from "../../rules/index.ts";
import { sentenceOf } from "../../rules/sentence.ts";
import { wordFor } from "../../texts/word-for.ts";
import type { ShiftRow } from "../../ward/marks.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { Sentences } from "../parts/notes.tsx";
import { usePane } from "../session/context.ts";

/** Shows what learning again would change, before it does. */
export function LearnAgain(): ReactElement {
  const { session, texts, say: pane } = usePane();
  const say = texts.ward;
  const [plan, setPlan] = useState<Relearning>();
  const [kept, setKept] = useState<string[]>([]);
  const close = (): void => {
    setPlan(undefined);
    setKept([]);
  };
  const apply = async (ward: WardMonth): Promise<string> => {
    await learnAgain(session, await planLearning(ward, texts, { kept }));
    close();
    return say.applied;
  };
  const propose = async (ward: WardMonth): Promise<string | undefined> => {
    const found = await planLearning(ward, texts);
    if (found.marks.length + found.added.length + found.dropped.length > 0) return void setPlan(found);
    await learnAgain(session, found);
    return say.nothingNew;
  };
  if (!plan) return <ActionButton label={say.learnAgain} action={propose} />;

  const sentence = (rule: SheetRule): string =>
    `${sentenceOf(rule, texts, plan.setup.shifts)} (${texts.words.importance[rule.importance]})`;
  const meaning = (shift: ShiftRow): string => `${meaningOf(shift, texts)}${shift.typedOnly ? say.typedOnly : ""}`;
  const keepable = (title: string, lines: readonly { key: string; text: string }[]): ReactElement | false =>
    lines.length > 0 && (
      <fieldset>
        <legend>{title}</legend>
        {lines.map(({ key, text }) => (
          <Checkbox
            key={key}
            label={text}
            checked={kept.includes(key)}
            onChange={(_, { checked }) => setKept(checked ? [...kept, key] : kept.filter((one) => one !== key))}
          />
        ))}
      </fieldset>
    );
  return (
    <div className="stack">
      <p>{`${say.learnedFrom(plan.learned.from)} ${say.wouldChange}`}</p>
      {keepable(
        say.marksChanged,
        plan.marks.map(({ key, old, fresh }) => ({
          key,
          text: texts.findings.line([wordFor(old.id, texts)], `${meaning(old)} → ${meaning(fresh)}`),
        })),
      )}
      {keepable(
        say.dropped,
        plan.dropped.map((rule) => ({ key: ruleKey(rule), text: sentence(rule) })),
      )}
      {plan.added.length > 0 && <h3>{say.added}</h3>}
      <Sentences sentences={plan.added.map(sentence)} />
      <div className="row">
        <ActionButton appearance="primary" label={say.apply} action={apply} />
        <Button onClick={close}>{pane.rules.cancel}</Button>
      </div>
    </div>
  );
}
