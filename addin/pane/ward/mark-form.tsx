import { Button, Checkbox, Field, Select } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { correctMarks } from "../../actions/correct-mark.ts";
import { type MarkLine, meaningOf } from "../../problem/summary.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { BLANK, ROLES, type ShiftRow } from "../../ward/marks.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { usePane } from "../session/context.ts";

type Kind = Pick<ShiftRow, "role" | "also">;

const KINDS: Kind[] = [
  ...ROLES.map((role) => ({ role })),
  { role: "evening", also: ["day"] },
  { role: "night", also: ["evening"] },
  { role: "night", also: ["day"] },
  { role: "night", also: ["day", "evening"] },
];

const isSame = (a: Kind, b: Kind): boolean => a.role === b.role && String(a.also ?? []) === String(b.also ?? []);

/** Corrects what one mark means. */
export function MarkForm({ line: { shift, mark, doubt }, onDone }: { line: MarkLine; onDone(): void }): ReactElement {
  const { session, texts, say } = usePane();
  const kinds = shift.id === BLANK ? KINDS.filter(({ role }) => role === "day" || role === "off") : KINDS;
  const [chosen, choose] = useState(kinds.findIndex((kind) => isSame(kind, shift)));
  const [isFilled, setFilled] = useState(!shift.typedOnly);
  const { role, also } = kinds[chosen] ?? shift;
  const mayFill = shift.id !== BLANK && !["duty", "leave", "absence"].includes(role);
  const corrected = { id: shift.id, role, also, typedOnly: !(mayFill && isFilled) };
  const save = async (ward: WardMonth): Promise<string | undefined> => {
    await correctMarks(session, ward, [corrected]);
    onDone();
    return ward.stored.shifts ? texts.ward.corrected : undefined;
  };
  return (
    <div className="stack card">
      {doubt && <p className="hint">{texts.ward.doubts[doubt]}</p>}
      <Field label={texts.ward.means(mark)}>
        <Select autoFocus value={chosen} onChange={(_, { value }) => choose(Number(value))}>
          {kinds.map((kind, index) => (
            <option key={meaningOf(kind, texts)} value={index}>
              {meaningOf(kind, texts)}
            </option>
          ))}
        </Select>
      </Field>
      {mayFill && (
        <Checkbox
          label={texts.ward.filled}
          checked={isFilled}
          onChange={(_, { checked }) => setFilled(checked === true)}
        />
      )}
      <div className="row">
        <ActionButton size="small" appearance="primary" label={say.rules.save} action={save} />
        <Button size="small" onClick={onDone}>
          {say.rules.cancel}
        </Button>
      </div>
    </div>
  );
}
