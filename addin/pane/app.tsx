import { Accordion, Button, MessageBar, MessageBarBody, ProgressBar, Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Checked } from "../actions/check.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { Charts } from "./check/charts.tsx";
import { CheckReport } from "./check/check-report.tsx";
import { CoverReport } from "./cover/cover-report.tsx";
import { WhoCould } from "./cover/who-could.tsx";
import { More } from "./more/more.tsx";
import { Versions } from "./more/versions.tsx";
import { Fold } from "./parts/fold.tsx";
import { Planning } from "./planning/planning.tsx";
import { Rules } from "./rules/rules.tsx";
import { cover, fill, undoLast } from "./session/commands.ts";
import { usePane } from "./session/context.ts";
import { QuestionCard } from "./ward/question-card.tsx";

function Buttons({ ward, checked }: { ward: WardMonth; checked: Checked }): ReactElement {
  const { session, texts, say, busy = false, covered } = usePane();
  const source = ward.learnedFrom
    ? say.rulesFrom(ward.learnedFrom)
    : ward.stored.holidays
      ? say.rulesStored
      : say.rulesPreset;
  return (
    <>
      <p>{`${say.summary(ward.people.length, texts.period(ward.dates[0]!, ward.dates.at(-1)!), checked.requests)} ${source}`}</p>
      <Button
        className="big"
        size="large"
        appearance={ward.worked ? "secondary" : "primary"}
        disabledFocusable={busy}
        onClick={() => fill(session)}
      >
        {say.fill}
      </Button>
      <Button
        className="big"
        size="large"
        appearance={ward.worked ? "primary" : "secondary"}
        disabledFocusable={busy}
        onClick={() => cover(session)}
      >
        {say.cover}
      </Button>
      {ward.worked && !covered && <p className="hint">{say.coverHint}</p>}
    </>
  );
}

function Status(): ReactElement {
  const { say, busy, running, message, fault, opening } = usePane();
  const shown = message ?? (fault ? { text: fault, intent: "error" as const } : undefined);
  return (
    <div role="status" className={running ? "stack pinned" : "stack"}>
      {running && (
        <>
          <ProgressBar thickness="large" aria-label={running.label} value={running.progress?.done ?? 0} />
          <div className="spread">
            <span>{running.label === say.fill ? say.searching(running.progress?.clean ?? false) : say.working}</span>
            <Button onClick={running.stop}>{say.stop}</Button>
          </div>
        </>
      )}
      {!running && (busy || !(opening || fault)) && <Spinner size="tiny" label={busy ? say.working : say.reading} />}
      {shown && (
        <MessageBar intent={shown.intent} layout="multiline">
          <MessageBarBody>{shown.text}</MessageBarBody>
        </MessageBar>
      )}
    </div>
  );
}

export function App(): ReactElement {
  const { session, texts, say, opening, checked, covered, lastStep, busy = false, running } = usePane();
  const ward = opening?.ward;
  return (
    <main className="stack">
      <h1 className="unseen">Wardsheet</h1>
      {opening?.question && <QuestionCard key={JSON.stringify(opening.question)} question={opening.question} />}
      {ward && checked && <Buttons ward={ward} checked={checked} />}
      <Status />
      {lastStep && !running && (
        <Button disabledFocusable={busy} onClick={() => undoLast(session)}>
          {say.undo[lastStep]}
        </Button>
      )}
      {ward && checked && (
        <div className="stack" hidden={running?.label === say.fill}>
          {covered?.ward.layout.sheet === ward.layout.sheet && <CoverReport covered={covered} />}
          <CheckReport ward={ward} checked={checked} />
          <Accordion collapsible multiple defaultOpenItems={[say.charts.title]}>
            {ward.worked && !covered && (
              <Fold title={say.charts.title}>
                <Charts ward={ward} />
              </Fold>
            )}
            <Fold title={say.whoCould.title}>
              <WhoCould ward={ward} />
            </Fold>
            <Fold title={say.rules.title}>
              <Rules ward={ward} />
            </Fold>
            <Fold title={texts.planning.title}>
              <Planning key={`${ward.layout.sheet} ${ward.dates[0]}`} ward={ward} />
            </Fold>
            <Fold title={say.versions.title}>
              <Versions ward={ward} />
            </Fold>
            <Fold title={say.more.title}>
              <More ward={ward} />
            </Fold>
          </Accordion>
        </div>
      )}
    </main>
  );
}
