import { createHash } from "node:crypto";
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { JOB_ROUTES, routeKeyOf } from "../../shared/api/routes.ts";
import { LIMITS } from "../../shared/limits.ts";
import { range } from "../../shared/lists.ts";
import { type JobInput, Jobs, LEASE_SECONDS, MOST_TRIES, type Owner } from "../store/jobs.ts";
import { Slots } from "../store/slots.ts";
import { Table } from "../store/table.ts";
import { type HttpEvent, type HttpHandler, httpHandler, inputOf, type Reply, reply, textOf, tooBusy } from "./http.ts";
import { logFault } from "./log.ts";
import type { WorkerEvent } from "./worker.ts";

const LANES = Number(process.env.WARDSHEET_LANES ?? 2);
const MOST_JOBS = Number(process.env.WARDSHEET_JOBS_PER_TENANT ?? LIMITS.jobsPerTenant);

const table = Table.fromEnvironment();
const lambda = new LambdaClient();

/** If no worker comes, the job's lease runs out and the next poll sends more. */
async function sendWorkers(event: WorkerEvent): Promise<void> {
  const command = {
    FunctionName: process.env.WARDSHEET_WORKER,
    InvocationType: "Event" as const,
    Payload: JSON.stringify(event),
  };
  await Promise.all(range(event.lanes).map(() => lambda.send(new InvokeCommand(command)).catch(logFault)));
}

const lanesFor = (task: string): number => (task === "fill" ? LANES : 1);

/** The same request has the same id, so submitting twice makes one job. */
async function submit(event: HttpEvent, input: JobInput, owner: Owner): Promise<Reply> {
  const id = createHash("sha256")
    .update(JSON.stringify([owner, input.task, event.headers?.["idempotency-key"], textOf(event)]))
    .digest("hex")
    .slice(0, 32);
  const jobs = new Jobs(table, owner);
  const send = (): Promise<void> => sendWorkers({ owner, id, lanes: lanesFor(input.task) });
  const earlier = await jobs.get(id, send);
  if (earlier && earlier.status !== "failed") return reply(202, earlier);
  const { seconds } = input.settings as { seconds: number };
  if (!(await new Slots(table, owner.tenant).take(id, seconds + MOST_TRIES * LEASE_SECONDS, MOST_JOBS)))
    return tooBusy(`${MOST_JOBS} jobs are under way, which is the limit. Try again in a moment.`, 3);
  if (await jobs.create(id, input)) await send();
  return reply(202, await jobs.get(id));
}

/** Submits, polls, stops, lists, exports and deletes a ward's jobs. */
export const handler: HttpHandler = httpHandler(async (event, owner) => {
  const input = inputOf(event);
  if (input) return submit(event, input, owner);
  const jobs = new Jobs(table, owner);
  const retry = (task: string, id: string): Promise<void> => sendWorkers({ owner, id, lanes: lanesFor(task) });
  const is = (name: keyof typeof JOB_ROUTES): boolean => event.routeKey === routeKeyOf(JOB_ROUTES[name]);
  if (is("list")) return reply(200, { jobs: await jobs.list(retry) });
  if (is("deleteAll")) return reply(200, await jobs.deleteAll().then(() => ({ jobs: [] })));

  const id = event.pathParameters?.id?.slice(0, 64) ?? "";
  if (is("stop")) await jobs.askToStop(id);
  const found = is("input") ? await jobs.input(id) : await jobs.get(id, (task) => retry(task, id));
  return found ? reply(200, found) : reply(404, { error: "There is no such job. Submit it again." });
});
