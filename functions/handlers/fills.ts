import { randomUUID } from "node:crypto";
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { fillRequestSchema, ROUTES, routeKeyOf } from "../../shared/api/routes.ts";
import { parseProblem, parseWith } from "../../shared/ward/parse.ts";
import { Jobs } from "../store/jobs.ts";
import type { WorkerEvent } from "./fill-worker.ts";
import { bodyOf, type HttpHandler, httpHandler, type Reply, reply } from "./http.ts";

const jobs = Jobs.fromEnvironment();
const lambda = new LambdaClient();

async function submit(body: unknown): Promise<Reply> {
  const { problem, ...settings } = parseWith(fillRequestSchema, body);
  const event: WorkerEvent = { id: randomUUID() };
  await jobs.create(event.id, { problem: parseProblem(problem), settings });
  await lambda.send(
    new InvokeCommand({
      FunctionName: process.env.WARDSHEET_FILL_WORKER,
      InvocationType: "Event",
      Payload: JSON.stringify(event),
    }),
  );
  return reply(202, { id: event.id, status: "waiting" });
}

/** Submits, polls and stops fills. */
export const handler: HttpHandler = httpHandler(async (event) => {
  if (event.routeKey === routeKeyOf(ROUTES.submitFill)) return submit(bodyOf(event));
  const id = event.pathParameters?.id?.slice(0, 64) ?? "";
  if (event.routeKey === routeKeyOf(ROUTES.stopFill)) await jobs.askToStop(id);
  const job = await jobs.get(id);
  return job ? reply(200, job) : reply(404, { error: "There is no such fill. Submit it again." });
});
