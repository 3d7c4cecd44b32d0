import { Accordion, Button, MessageBar, MessageBarBody, ProgressBar, Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Checked } from "../actions/check.ts";
import { reasonToLearn } from "../actions/learn-again.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { Charts } from "./check/charts.tsx";
import { CheckReport } from "./check/check-report.tsx";
import { isDoubtful } from "./check/doubt.ts";
import { CoverReport } from "./cover/cover-report.tsx";
import { WhoCould } from "./cover/who-could.tsx";
import { More } from "./more/more.tsx";
import { Versions } from "./more/versions.tsx";
import { Fold } from "./parts/fold.tsx";
import { Planning } from "./planning/planning.tsx";
import { Rules } from "./rules/rules.tsx";
import { cover, fill, undoLast } from "./session/commands.ts";
import { usePane } from "./session/context.ts";
import { LearnAgain } from "./ward/learn-again.tsx";
import { QuestionCard } from "./ward/question-card.tsx";
import { YourWard } from "./ward/your-ward.tsx";

/** Wardsheet has not written a shift in this workbook yet. */
const isNew = ({ record }: WardMonth): boolean => record.steps.every(({ marks }) => marks.length === 0);

function Buttons({ ward, checked }: { ward: WardMonth; checked: Checked }): ReactElement {
  const { session, texts, say, busy = false, covered } = usePane();
  const source = ward.stored.holidays
    ? say.rulesStored
    : ward.learned
      ? texts.ward.learnedFrom(ward.learned.from)
      : say.rulesPreset;
  const reason = reasonToLearn(ward);
  return (
    <>
      {isNew(ward) ? (
        <section className="stack card your-ward" aria-labelledby="your-ward">
          <h2 id="your-ward">{texts.ward.title}</h2>
          <YourWard ward={ward} source={source} />
        </section>
      ) : (
        <p>
          {say.joined([
            say.summary(ward.people.length, texts.period(ward.dates[0]!, ward.dates.at(-1)!), checked.requests),
            source,
          ])}
        </p>
      )}
      {reason && (
        <div className="stack card">
          <p>{texts.ward.reasons[reason]}</p>
          <LearnAgain />
        </div>
      )}
      <div className="stack in-sight">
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
      </div>
      {ward.worked && !covered && <p className="hint">{say.coverHint}</p>}
    </>
  );
}

function Status(): ReactElement {
  const pane = usePane();
  const { texts, say, busy, running, message, fault, opening } = pane;
  const shown = message ?? (fault ? { text: fault, intent: "error" as const } : undefined);
  const isWarning = shown?.intent === "success" && isDoubtful(pane);
  const isResult = isWarning && shown.text.startsWith(say.filled);
  return (
    <div role="status" className={running || message?.intent === "error" ? "stack pinned" : "stack"}>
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
        <MessageBar intent={isWarning ? "warning" : shown.intent} layout="multiline">
          <MessageBarBody>{isResult ? say.joined([shown.text, texts.ward.lookBelow]) : shown.text}</MessageBarBody>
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
            {!isNew(ward) && (
              <Fold title={texts.ward.title}>
                <YourWard ward={ward} />
              </Fold>
            )}
            <Fold title={say.rules.title}>
              {ward.stored.holidays && !reasonToLearn(ward) && <LearnAgain />}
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
