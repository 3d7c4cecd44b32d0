import type * as z from "zod";
import { Disguise } from "../../shared/api/disguise.ts";
import { type Job, jobSchema, type Watcher } from "../../shared/api/job.ts";
import { errorReplySchema, JOB_ROUTES, type Route, routeOf } from "../../shared/api/routes.ts";
import { isJob, type Solver, solverFrom, TASKS } from "../../shared/api/tasks.ts";
import { Refusal } from "../texts/refusal.ts";

const POLL_MS = 300;
/** A little over the HTTP API's own limit. */
const TIMEOUT_MS = 35_000;
/** A fill goes on in the backend, so a poll that fails is simply tried again, this many times in a row. */
const POLL_TRIES = 15;

/** The backend at `origin`. Nothing is sent to it but random ids, dates and numbers. */
export function httpSolver(origin: string, send: typeof fetch = fetch): Solver {
  async function call<T>(
    { method, path }: Route,
    schema: z.ZodType<T>,
    { id = "", body }: { id?: string; body?: unknown },
  ): Promise<T> {
    const init = {
      method,
      signal: AbortSignal.timeout(TIMEOUT_MS),
      ...(body !== undefined && { body: JSON.stringify(body), headers: { "content-type": "application/json" } }),
    };
    const response = await send(origin + path.replace("{id}", id), init).catch(() => undefined);
    const reply: unknown = await response?.json().catch(() => undefined);
    const [parsed, refusal] = [schema.safeParse(reply), errorReplySchema.safeParse(reply)];
    if (response?.ok && parsed.success) return parsed.data;
    throw new Refusal((t) => (refusal.success ? t.backendRefused(refusal.data.error) : t.noBackend));
  }

  async function follow(submitted: Job, { onProgress, stop }: Watcher): Promise<unknown> {
    let job = submitted;
    for (let failures = 0; job.status === "waiting" || job.status === "running"; ) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      try {
        job = await call(stop?.aborted ? JOB_ROUTES.stop : JOB_ROUTES.poll, jobSchema, { id: job.id });
        failures = 0;
      } catch (error) {
        if (++failures >= POLL_TRIES) throw error;
      }
      if (job.progress) onProgress?.(job.progress);
    }
    if (job.status === "failed" || !job.result) throw new Refusal((t) => t.backendRefused(job.error ?? ""));
    return job.result;
  }

  return solverFrom(async (name, problem, settings, watcher) => {
    const { hide, result } = TASKS[name];
    const disguise = new Disguise();
    const body = { ...settings, problem: disguise.problem(problem), ...hide?.(settings, disguise) };
    return disguise.reveal(
      isJob(name)
        ? result.parse(await follow(await call(routeOf(name), jobSchema, { body }), watcher))
        : await call(routeOf(name), result, { body }),
    );
  });
}
