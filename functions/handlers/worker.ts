import type { Context } from "aws-lambda";
import type { JobName } from "../../shared/api/tasks.ts";
import { InputError } from "../../shared/input-error.ts";
import { start } from "../runs.ts";
import { Fill } from "../solver/fill.ts";
import { type Claim, Jobs, type Owner } from "../store/jobs.ts";
import { LaneBoard } from "../store/lanes.ts";
import { Slots } from "../store/slots.ts";
import { Table } from "../store/table.ts";
import { messageFor } from "./http.ts";
import { logFault } from "./log.ts";

export interface WorkerEvent {
  owner: Owner;
  id: string;
  /** How many workers are wanted. */
  lanes: number;
}

const SLICE_MS = 400;
/** A large roster takes longer to report, so it is reported less often: after this many times as long. */
const SLICES_PER_REPORT = 10;
const LONGEST_SLICE_MS = 5000;
/** Time kept in hand for saving the result before Lambda's timeout. */
const MARGIN_MS = 15_000;

const table = Table.fromEnvironment();

async function work(jobs: Jobs, claim: Claim, hasTime: () => boolean): Promise<void> {
  const input = await jobs.input(claim.id);
  const running = input && (await start(input.task as JobName, input.problem, input.settings as never, claim.lane));
  if (!running) return;
  const leads = claim.lane === 0;
  const board = new LaneBoard(jobs, claim);
  const meet = async (): Promise<boolean> => {
    const goOn = leads ? await jobs.report(claim, running.progress(), running.result()) : await jobs.isWanted(claim);
    if (goOn && running instanceof Fill)
      for (const report of await board.exchange(running.report())) running.hear(report);
    return goOn;
  };
  // A report that fails, as when DynamoDB throttles, is no reason to stop searching.
  const tryToMeet = async (): Promise<boolean> => (await meet().catch(logFault)) ?? true;
  for (let slice = SLICE_MS / 2; running.advance(slice) && hasTime(); ) {
    const paused = performance.now();
    if (!(await tryToMeet())) break;
    slice = Math.min(LONGEST_SLICE_MS, Math.max(SLICE_MS, SLICES_PER_REPORT * (performance.now() - paused)));
  }
  if (!leads && (await tryToMeet())) return;
  if (leads) await jobs.report(claim, running.progress(), running.result(), "done");
  await board.leave();
}

/** Runs one lane of one job. Lane 0 saves the best result as it goes. */
export async function handler(
  { owner, id, lanes }: WorkerEvent,
  context: Pick<Context, "getRemainingTimeInMillis">,
): Promise<void> {
  const jobs = new Jobs(table, owner);
  const claim = await jobs.claim(id, lanes);
  if (!claim) return;
  try {
    await work(jobs, claim, () => context.getRemainingTimeInMillis() > MARGIN_MS);
  } catch (error) {
    // Anything but bad input may pass: the lease then runs out, and the job ends with its best result or is tried again.
    const message = messageFor(error);
    if (claim.lane === 0 && error instanceof InputError) await jobs.fail(claim, message);
  } finally {
    if (claim.lane === 0) await new Slots(table, owner.tenant).give(id);
  }
}
