import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { learnAgain, planLearning, type Relearning, reasonToLearn } from "../../actions/learn-again.ts";
import { listedSentence, meaningOf } from "../../problem/summary.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { ruleKey } from "../../records/learned.ts";
import type { SheetRule } from "../../rules/index.ts";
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
  const [isUpToDate, setUpToDate] = useState(false);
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
    const hasChanges = found.marks.length + found.added.length + found.dropped.length > 0;
    setUpToDate(!hasChanges);
    if (hasChanges) return void setPlan(found);
    if (!reasonToLearn(ward)) return undefined;
    // The months are recorded as learned from, so that the offer goes away.
    await learnAgain(session, found);
    return say.nothingNew;
  };
  if (!plan)
    return (
      <>
        <ActionButton label={say.learnAgain} action={propose} />
        <div role="status" className="stack">
          {isUpToDate && say.nothingNew}
        </div>
      </>
    );

  const sentence = (rule: SheetRule, among: Pick<WardMonth, "setup" | "learned">): string =>
    `${listedSentence(rule, among, texts)} (${texts.words.importance[rule.importance]})`;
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
      <h2>{say.learnAgain}</h2>
      <p>
        {pane.joined([
          say.learnedFrom(plan.learned.from),
          say.changes(plan.marks.length, plan.dropped.length, plan.added.length),
          say.wouldChange,
        ])}
      </p>
      <div className="row">
        <ActionButton appearance="primary" label={say.apply} action={apply} />
        <Button onClick={close}>{pane.rules.cancel}</Button>
      </div>
      {keepable(
        say.marksChanged,
        plan.marks.map(({ key, old, fresh }) => ({
          key,
          text: texts.findings.line([wordFor(old.id, texts)], `${meaning(old)} → ${meaning(fresh)}`),
        })),
      )}
      {keepable(
        say.dropped,
        plan.dropped.map((rule) => ({ key: ruleKey(rule), text: sentence(rule, plan.ward) })),
      )}
      {plan.added.length > 0 && <h3>{say.added}</h3>}
      <Sentences sentences={plan.added.map((rule) => sentence(rule, plan))} />
    </div>
  );
}
