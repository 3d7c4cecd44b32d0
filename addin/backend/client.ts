import type * as z from "zod";
import { type Job, jobSchema, type Watcher } from "../../shared/api/job.ts";
import { errorReplySchema, JOB_ROUTES, type Route } from "../../shared/api/routes.ts";
import { InputError } from "../../shared/input-error.ts";
import { Refusal } from "../texts/refusal.ts";

const POLL_MS = 300;
/** A little over the HTTP API's own limit. */
const TIMEOUT_MS = 35_000;
/** How often a call is made before she is told. A job goes on in the backend, so its polls wait out about a minute. */
const TRIES = { call: 3, poll: 22 };
const LONGEST_PAUSE_MS = 4000;
/** A backend that says when to come back is believed, this many times. */
const BUSY_TRIES = 8;

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Calls the API at `origin`. Any call may safely be made twice, so one that gets no answer is made again. */
export class Client {
  constructor(
    private readonly origin: string,
    private readonly send: typeof fetch = fetch,
  ) {}

  async call<T>(
    { method, path }: Route,
    schema: z.ZodType<T>,
    { id = "", body, tries = TRIES.call }: { id?: string; body?: unknown; tries?: number } = {},
  ): Promise<T> {
    const { send } = this;
    const init = {
      method,
      ...(body !== undefined && { body: JSON.stringify(body), headers: { "content-type": "application/json" } }),
    };
    for (let tried = 1; ; tried++) {
      const response = await send(this.origin + path.replace("{id}", id), {
        ...init,
        signal: AbortSignal.timeout(TIMEOUT_MS),
      }).catch((error) => {
        if (error instanceof InputError) throw error;
      });
      const reply: unknown = await response?.json().catch(() => undefined);
      const [parsed, refusal] = [schema.safeParse(reply), errorReplySchema.safeParse(reply)];
      if (response?.ok && parsed.success) return parsed.data;
      const isBusy = response?.status === 429;
      const mayPass = !response || response.ok || isBusy || response.status >= 500;
      if (!mayPass || tried >= Math.max(tries, isBusy ? BUSY_TRIES : 0))
        throw new Refusal((t) => (refusal.success ? t.backendRefused(refusal.data.error) : t.noBackend));
      const told = 1000 * Number(response?.headers.get("retry-after") ?? 0);
      await pause((told || Math.min(LONGEST_PAUSE_MS, 100 * 2 ** tried)) * (1 + Math.random() / 4));
    }
  }

  /** Polls a job until it ends. */
  async follow(first: Job, { onProgress, stop }: Watcher): Promise<Job> {
    let job = first;
    while (job.status === "waiting" || job.status === "running") {
      await pause(POLL_MS);
      job = await this.call(stop?.aborted ? JOB_ROUTES.stop : JOB_ROUTES.poll, jobSchema, {
        id: job.id,
        tries: TRIES.poll,
      });
      if (job.progress) onProgress?.(job.progress);
    }
    if (job.status === "failed" || !job.result) throw new Refusal((t) => t.backendRefused(job.error ?? ""));
    return job;
  }
}
