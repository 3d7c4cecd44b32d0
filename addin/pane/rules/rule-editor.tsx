import { Button, Field, Input, Select } from "@fluentui/react-components";
import { Fragment, type ReactElement, useState } from "react";
import { DAY_NAMES, isDate } from "../../../shared/ward/calendar.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { partsOfSentence } from "../../rules/sentence.ts";
import { RULE_KINDS, type WardRule, type WardRuleKind, wardRule } from "../../rules/setup.ts";
import { wordFor } from "../../texts/word-for.ts";
import { IMPORTANCES, type Importance } from "../../ward/importance.ts";
import { SHIFT_CLASSES } from "../../ward/marks.ts";
import { Picker } from "../parts/picker.tsx";
import { usePane } from "../session/context.ts";

function Gap({
  name,
  ward,
  rule,
  change,
}: {
  name: string;
  ward: WardMonth;
  rule: WardRule;
  change(fields: Partial<WardRule>): void;
}): ReactElement {
  const { texts, say } = usePane();
  const { labels, all } = texts.sentences;
  const word = (option: string): string => (isDate(option) ? texts.date(option) : wordFor(option, texts));
  const people = [...ward.people.flatMap(({ groups }) => groups), ...ward.people.map((person) => person.name)];
  const shifts = { options: [...ward.setup.shifts.map(({ id }) => id), ...SHIFT_CLASSES], wordOf: word };
  if (name === "who" || name === "with")
    return (
      <Picker
        label={labels[name]}
        {...(name === "who" && { all: all.who })}
        options={people}
        wordOf={String}
        chosen={rule[name]}
        onChange={(chosen) => change({ [name]: chosen })}
      />
    );
  if (name === "on")
    return (
      <Picker
        label={labels.on}
        all={all.on}
        options={[...DAY_NAMES, ...ward.dates]}
        wordOf={word}
        chosen={rule.on}
        onChange={(on) => change({ on })}
      />
    );
  if (name === "shifts")
    return (
      <Picker
        label={labels.shifts}
        all={all.shifts}
        {...shifts}
        chosen={rule.shifts[0] ?? []}
        onChange={(chosen) => change({ shifts: chosen.length > 0 ? [chosen] : [] })}
      />
    );
  if (name === "band")
    return (
      <Input
        size="small"
        type="time"
        aria-label={labels.band}
        value={rule.with[0] ?? "17:00"}
        onChange={(_, { value }) => change({ with: value ? [value] : [] })}
      />
    );
  if (name === "sequence")
    return (
      <>
        {[...rule.shifts.entries()].map(([day, step]) => (
          <Fragment key={day}>
            {day > 0 && " → "}
            <Picker
              label={`${labels.shifts} ${day + 1}`}
              {...shifts}
              chosen={step}
              onChange={(chosen) => change({ shifts: rule.shifts.with(day, chosen) })}
            />
          </Fragment>
        ))}{" "}
        <Button size="small" onClick={() => change({ shifts: [...rule.shifts, []] })}>
          {say.rules.addDay}
        </Button>{" "}
        {rule.shifts.length > 2 && (
          <Button size="small" onClick={() => change({ shifts: rule.shifts.slice(0, -1) })}>
            {say.rules.removeDay}
          </Button>
        )}
      </>
    );
  const field = name as "min" | "max" | "days";
  return (
    <Input
      className="number"
      size="small"
      type="number"
      min={0}
      step="any"
      aria-label={labels[field]}
      defaultValue={String(rule[field] ?? "")}
      onChange={(_, { value }) => change({ [field]: value === "" ? undefined : Math.abs(Number(value)) })}
    />
  );
}

/** A rule as a sentence with gaps to fill. Saving no rules removes it. */
export function RuleEditor({
  ward,
  old,
  onSave,
  onCancel,
}: {
  ward: WardMonth;
  old: WardRule | undefined;
  onSave(rules: WardRule[]): void;
  onCancel(): void;
}): ReactElement {
  const { texts, say, busy = false } = usePane();
  const [rule, setRule] = useState(old ?? wardRule("cover"));
  const { kinds, range } = texts.sentences;
  const change = (fields: Partial<WardRule>): void =>
    setRule({ ...rule, ...fields, ...(!("importance" in fields) && { evidence: "" }) });
  const changeKind = (kind: WardRuleKind): void =>
    setRule(
      wardRule(kind, {
        who: rule.who,
        importance: rule.importance,
        shifts: kinds[kind].includes("{sequence}") ? [[], []] : [],
      }),
    );
  return (
    <div className="stack card">
      <Field label={say.rules.kind}>
        <Select autoFocus value={rule.kind} onChange={(_, { value }) => changeKind(value as WardRuleKind)}>
          {RULE_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {texts.words.kinds[kind]}
            </option>
          ))}
        </Select>
      </Field>
      <div className="sentence" key={rule.kind}>
        {partsOfSentence(kinds[rule.kind].replace("{range}", range.form)).map((part, k) =>
          k % 2 ? <Gap key={part} name={part} ward={ward} rule={rule} change={change} /> : part,
        )}
      </div>
      <Field label={say.rules.importance}>
        <Select value={rule.importance} onChange={(_, { value }) => change({ importance: value as Importance })}>
          {IMPORTANCES.map((one) => (
            <option key={one} value={one}>
              {texts.words.importance[one]}
            </option>
          ))}
        </Select>
      </Field>
      <div className="row">
        <Button size="small" appearance="primary" disabledFocusable={busy} onClick={() => onSave([rule])}>
          {say.rules.save}
        </Button>
        <Button size="small" onClick={onCancel}>
          {say.rules.cancel}
        </Button>
        {old && (
          <Button size="small" disabledFocusable={busy} onClick={() => onSave([])}>
            {say.rules.remove}
          </Button>
        )}
      </div>
    </div>
  );
}
