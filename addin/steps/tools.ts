import type { Ticket } from "../../shared/api/job.ts";
import type { Solver } from "../../shared/api/tasks.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import type { Texts } from "../texts/index.ts";
import type { Workbook } from "../workbook/port.ts";

/** What an action works with. */
export interface Tools {
  workbook: Workbook;
  solver: Solver;
  texts: Texts;
  /** Told of each fill or cover as soon as the backend has it. */
  onTicket?(ticket: Ticket, ward: WardMonth, task: "fill" | "cover"): void;
}

/** A call's result, with its ticket if the backend kept it. */
export async function ticketed<Result>(
  tools: Tools,
  ward: WardMonth,
  task: "fill" | "cover",
  call: (onTicket: (ticket: Ticket) => void) => Promise<Result>,
): Promise<{ result: Result; ticket?: Ticket | undefined }> {
  let kept: Ticket | undefined;
  const result = await call((ticket) => {
    kept = ticket;
    tools.onTicket?.(ticket, ward, task);
  });
  return { result, ticket: kept };
}
