import { Button, type ButtonProps } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { WardMonth } from "../../problem/ward-month.ts";
import { withWard } from "../session/commands.ts";
import { usePane } from "../session/context.ts";

interface Props extends Pick<ButtonProps, "appearance" | "size" | "aria-label"> {
  label: string;
  /** It gets the month as it is at the click, and may return something to tell her. */
  action(ward: WardMonth): Promise<unknown>;
}

/** A button that runs an action, and waits while another runs. */
export function ActionButton({ label, action, ...look }: Props): ReactElement {
  const { session, busy = false } = usePane();
  const run = async (ward: WardMonth): Promise<string | undefined> => {
    const said = await action(ward);
    return typeof said === "string" ? said : undefined;
  };
  return (
    <Button {...look} disabledFocusable={busy} onClick={() => withWard(session, run)}>
      {label}
    </Button>
  );
}
