import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Change, CoverOption } from "../../../shared/api/cover.ts";
import { groupBy, unique } from "../../../shared/lists.ts";
import { type Covered, chooseOption, chosenIn, leaveOut } from "../../actions/cover.ts";
import { shiftWords } from "../../problem/describe.ts";
import { noteOf } from "../../problem/notes.ts";
import { unusualInRepair } from "../../problem/unusual.ts";
import { Notes } from "../parts/notes.tsx";
import { showCover } from "../session/commands.ts";
import { usePane } from "../session/context.ts";

function Call({
  covered,
  name,
  changes,
}: {
  covered: Covered;
  name: string;
  changes: readonly Change[];
}): ReactElement {
  const { session, texts, say, busy = false } = usePane();
  const { ward, problem, absence } = covered;
  const row = ward.cells[ward.people.findIndex((person) => person.name === name)]!;
  return (
    <li className="card">
      <div className="spread">
        <strong>{name === absence.nurse ? say.ownChanges : name}</strong>
        {name !== absence.nurse && (
          <Button
            size="small"
            aria-label={`${say.sheCant}: ${name}`}
            disabledFocusable={busy}
            onClick={() => session.act(() => showCover(session, leaveOut(session, covered, name)))}
          >
            {say.sheCant}
          </Button>
        )}
      </div>
      {changes.map(({ date, from, to }) => (
        <div key={date}>
          {texts.findings.line([texts.date(date)], `${shiftWords([from], problem, texts)} → `)}
          <strong>{shiftWords([to], problem, texts)}</strong>
          {row[ward.dates.indexOf(date)]!.request && <span className="bad"> ({say.askedOff})</span>}
        </div>
      ))}
    </li>
  );
}

/** Whom to phone, and the other options. */
export function CoverReport({ covered }: { covered: Covered }): ReactElement {
  const { session, texts, say, busy = false } = usePane();
  const { ward, problem, absence, options, float, chosen } = covered;
  const all: [Covered["chosen"], CoverOption][] = [...options.entries()];
  if (float) all.push(["float", float]);
  const booking = float?.hire.shifts
    .map(({ date, shift }) => `${texts.date(date)} ${shiftWords([shift], problem, texts)}`)
    .join(", ");
  const { changes, newBreaches, relaxed = [], roster, minimal } = chosenIn(covered);
  const isAsEver = relaxed.length === 0 && unusualInRepair(ward, roster, texts).length === 0;
  const givenWay = relaxed.map((finding) => noteOf(ward, finding, problem, roster, texts));
  const others = (list: readonly Change[]): string[] =>
    unique(list.map(({ nurse }) => nurse)).filter((name) => name !== absence.nurse);
  const when = unique([absence.date, absence.until ?? absence.date])
    .map(texts.date)
    .join(" – ");
  return (
    <section className="stack" aria-labelledby="absent">
      <h2 id="absent">{say.absent(absence.nurse, when)}</h2>
      {chosen === "float" ? (
        <p className="card">{texts.planning.float.book(booking!)}</p>
      ) : others(changes).length > 0 ? (
        <h3>{say.phone}</h3>
      ) : (
        <p className={newBreaches.length > 0 ? "bad" : isAsEver ? "good" : "doubtful"}>
          {newBreaches.length + relaxed.length > 0 ? say.nobodyCan : say.noCoverNeeded}
        </p>
      )}
      {changes.length > 0 && (
        <ul className="stack plain">
          {[...groupBy(changes, ({ nurse }) => nurse)].map(([name, hers]) => (
            <Call key={name} covered={covered} name={name} changes={hers} />
          ))}
        </ul>
      )}
      {newBreaches.length > 0 && <p>{say.gapsLeft}</p>}
      <Notes
        sheet={ward.layout.sheet}
        notes={newBreaches.map((finding) => noteOf(ward, finding, problem, roster, texts))}
      />
      {relaxed.length > 0 && <p className="doubtful">{texts.ward.relaxed}</p>}
      <Notes
        sheet={ward.layout.sheet}
        notes={givenWay.filter(({ text }, at) => givenWay.findIndex((one) => one.text === text) === at)}
      />
      {minimal && changes.length > 1 && <p className="hint">{say.fewest}</p>}
      {absence.without?.length ? <p className="hint">{say.leftOut(absence.without)}</p> : null}
      {all.length > 1 && <h3>{say.options}</h3>}
      {all.length > 1 &&
        all.map(([index, option]) => (
          <Button
            key={index}
            className="option"
            aria-pressed={index === chosen}
            disabledFocusable={busy}
            onClick={() =>
              index !== chosen && session.act(() => showCover(session, chooseOption(session, covered, index)))
            }
          >
            <span>
              {index === "float" ? texts.planning.float.name : others(option.changes).join(", ") || say.nobodyElse}
              {index === chosen && ` (${say.onSheet})`}
            </span>
            <span className="hint">
              {index === "float"
                ? texts.planning.float.price(float!.price)
                : say.option(
                    option.changes.length,
                    others(option.changes).length,
                    texts.date(option.changes.at(-1)?.date ?? absence.date),
                  )}
            </span>
          </Button>
        ))}
    </section>
  );
}
