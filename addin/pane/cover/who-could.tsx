import { type ReactElement, useMemo } from "react";
import { whoCould } from "../../actions/who-could.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { wordFor } from "../../texts/word-for.ts";
import { NONE } from "../../ward/marks.ts";
import { contains } from "../../workbook/address.ts";
import { usePane } from "../session/context.ts";

export function WhoCould({ ward }: { ward: WardMonth }): ReactElement {
  const { texts, say, selection } = usePane();
  const [at] = ward.cells.flatMap((row, person) =>
    row.flatMap(({ source: { place } }, day) =>
      selection && place && contains(selection, place) ? [{ person, day }] : [],
    ),
  );
  const { person = -1, day = -1 } = at ?? {};
  const found = useMemo(
    () => (person < 0 ? undefined : whoCould(ward, person, day, texts)),
    [ward, person, day, texts],
  );
  if (!found) return <p className="hint">{say.whoCould.hint}</p>;
  const free = found.candidates.filter(({ obstacle }) => !obstacle);
  return (
    <>
      <strong>
        {texts.findings.line([ward.people[person]!.name, texts.date(ward.dates[day]!)], wordFor(found.shift, texts))}
      </strong>
      {free.length === 0 ? (
        <p>{say.whoCould.nobody}</p>
      ) : (
        <ul>
          {free.map(({ name, has }) => (
            <li key={name}>
              {name}
              {has !== NONE && <span className="hint"> ({say.whoCould.has(wordFor(has, texts))})</span>}
            </li>
          ))}
        </ul>
      )}
      <details>
        <summary>{say.whoCould.cannot}</summary>
        <ul>
          {found.candidates.flatMap(({ name, obstacle }) =>
            obstacle ? [<li key={name}>{obstacle.startsWith(name) ? obstacle : `${name} – ${obstacle}`}</li>] : [],
          )}
        </ul>
      </details>
    </>
  );
}
