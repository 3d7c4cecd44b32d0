import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Note } from "../../problem/notes.ts";
import { usePane } from "../session/context.ts";

export const FIRST_FEW = 8;

/** Findings. Clicking one selects its cells. */
export function Notes<N extends Pick<Note, "text" | "area">>({
  sheet,
  notes,
  few = FIRST_FEW,
  after,
}: {
  sheet: string;
  notes: readonly N[];
  few?: number;
  after?(note: N): ReactNode;
}): ReactElement | null {
  const { session, say } = usePane();
  const [all, setAll] = useState(false);
  if (notes.length === 0) return null;
  return (
    <>
      <ul>
        {[...notes.slice(0, all ? undefined : few).entries()].map(([place, note]) => (
          <li key={place}>
            <Link as="button" className="note" onClick={() => session.show(sheet, note.area)}>
              {note.text}
            </Link>
            {after?.(note)}
          </li>
        ))}
      </ul>
      {!all && notes.length > few && (
        <Button size="small" onClick={() => setAll(true)}>
          {say.showAll(notes.length)}
        </Button>
      )}
    </>
  );
}

export const Sentences = ({ sentences }: { sentences: readonly string[] }): ReactElement => (
  <ul>
    {[...sentences.entries()].map(([place, sentence]) => (
      <li key={place}>{sentence}</li>
    ))}
  </ul>
);
