import type { Context } from "aws-lambda";
import { Fill } from "../solver/fill.ts";
import { Jobs } from "../store/jobs.ts";
import { messageFor } from "./http.ts";

export interface WorkerEvent {
  id: string;
}

const REPORT_EVERY_MS = 400;
/** Time kept in hand for saving the result before Lambda's timeout. */
const MARGIN_MS = 5000;

const jobs = Jobs.fromEnvironment();

/** Runs one fill, saving its best roster as it goes. */
export async function handler({ id }: WorkerEvent, context: Pick<Context, "getRemainingTimeInMillis">): Promise<void> {
  const input = await jobs.claim(id);
  if (!input) return;
  try {
    const fill = new Fill(input.problem, input.settings);
    while (fill.advance(REPORT_EVERY_MS) && context.getRemainingTimeInMillis() > MARGIN_MS)
      if (!(await jobs.report(id, fill.progress(), fill.result()))) break;
    await jobs.finish(id, fill.progress(), fill.result());
  } catch (error) {
    await jobs.fail(id, messageFor(error));
  }
}
