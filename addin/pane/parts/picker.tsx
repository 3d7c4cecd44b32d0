import { Dropdown, Option } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { unique } from "../../../shared/lists.ts";

interface PickerProps {
  label: string;
  /** What an empty choice means. */
  all?: string | undefined;
  options: readonly string[];
  chosen: readonly string[];
  wordOf(option: string): string;
  onChange(chosen: string[]): void;
}

/** A drop-down list from which she can choose several. */
export function Picker({ label, all = "…", options, chosen, wordOf, onChange }: PickerProps): ReactElement {
  return (
    <Dropdown
      className="picker"
      size="small"
      multiselect
      inlinePopup
      aria-label={label}
      value={chosen.map(wordOf).join(", ") || all}
      selectedOptions={[...chosen]}
      onOptionSelect={(_, { selectedOptions }) => onChange(selectedOptions)}
    >
      {unique([...options, ...chosen]).map((option) => (
        <Option key={option} value={option}>
          {wordOf(option)}
        </Option>
      ))}
    </Dropdown>
  );
}
