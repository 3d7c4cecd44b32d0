/** What each button does. */
import { DEFAULT_FILL_SECONDS } from "../../shared/api/fill.ts";
import { InputError } from "../../shared/input-error.ts";
import { countOf } from "../../shared/lists.ts";
import { type Covered, coverAbsence, spellAt } from "../actions/cover.ts";
import { fillMonth } from "../actions/fill.ts";
import { answer, keepLastMonth } from "../actions/settings.ts";
import { undo } from "../actions/undo.ts";
import { writeAll } from "../actions/write.ts";
import type { WardMonth } from "../month/ward-month.ts";
import { sampleWard } from "../samples/sample-ward.ts";
import { freeName } from "../setup/own-sheets.ts";
import type { Answers } from "../setup/record.ts";
import { areaAddress, LAST_ROW } from "../workbook/address.ts";
import { openFile } from "../workbook/open-file.ts";
import type { PaneState, Session } from "./session.ts";

/** If a last-moment edit raised a question, the action waits and the pane asks it. */
export const withWard = (
  session: Session,
  action: (ward: WardMonth, state: PaneState) => Promise<string | undefined>,
): Promise<void> => session.act(async (state) => (state.opening?.ward ? action(state.opening.ward, state) : undefined));

export const fill = (session: Session): Promise<void> =>
  withWard(session, async (ward) => {
    const stopper = new AbortController();
    const stop = (): void => stopper.abort();
    // Filling again should show her something else.
    const seed = 1 + countOf(ward.record.steps, ({ kind, start }) => kind === "fill" && start === ward.dates[0]);
    session.update({ covered: undefined, filling: { stop } });
    const { skipped } = await fillMonth(
      session,
      ward,
      { seconds: DEFAULT_FILL_SECONDS, seed },
      { stop: stopper.signal, onProgress: (progress) => session.update({ filling: { progress, stop } }) },
    );
    return [session.texts.pane.filled, ...(skipped > 0 ? [session.texts.pane.skipped(skipped)] : [])].join(" ");
  });

export async function showCover(session: Session, covering: Promise<Covered>): Promise<string | undefined> {
  const covered = await covering;
  session.update({ covered });
  return covered.uncoloured ? session.texts.pane.uncoloured : undefined;
}

export const cover = (session: Session): Promise<void> =>
  withWard(session, (ward, { selection }) =>
    showCover(
      session,
      coverAbsence(session, ward, spellAt(ward, ward.book.active === ward.layout.sheet ? selection : undefined)),
    ),
  );

export const undoLast = (session: Session): Promise<void> =>
  session.act(async () => {
    const { kept, gone, step } = await undo(session.workbook);
    session.update({ covered: undefined });
    return gone ? session.texts.pane.undoneGone(step.sheet) : session.texts.pane.undone(kept);
  });

export const reply = (session: Session, answers: Answers): Promise<void> =>
  session.act(() => answer(session.workbook, answers).then(() => undefined));

export const pointAtGrid = (session: Session, sheet: string): Promise<void> =>
  session.act(async ({ selection: grid }) => {
    const isGrid = grid && grid.bottom > grid.top && grid.right > grid.left && grid.bottom < LAST_ROW;
    const answers = { sheets: [{ sheet, grid: grid && areaAddress(grid) }] };
    if (!isGrid || (await session.open(await session.workbook.read(), { answers })).question?.kind === "grid")
      throw new InputError(session.texts.pane.more.selectGrid);
    await answer(session.workbook, answers);
    return undefined;
  });

export const pickLastMonth = (session: Session, file: File): Promise<void> =>
  session.act(async () => {
    const previous = await openFile(new Uint8Array(await file.arrayBuffer()), file.name).read();
    await keepLastMonth(
      session.workbook,
      previous,
      (book) => session.open(book, { previous, patient: true }),
      session.texts,
    );
    return session.texts.pane.more.lastMonthKept;
  });

export const addSample = (session: Session): Promise<void> =>
  session.act(async () => {
    const book = await session.workbook.read();
    const add = sampleWard(session.texts).map((table) => ({ ...table, name: freeName(book, table.name) }));
    await writeAll(session.workbook, book, { add });
    await session.workbook.select(add.at(-1)!.name, { top: 0, left: 0, bottom: 0, right: 0 });
    return undefined;
  });
