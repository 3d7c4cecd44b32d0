import type * as z from "zod";
import { coverResultSchema } from "../../shared/api/cover.ts";
import { Disguise } from "../../shared/api/disguise.ts";
import { fillJobSchema } from "../../shared/api/fill.ts";
import { errorReplySchema, ROUTES, type Route, type Solver } from "../../shared/api/routes.ts";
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

  return {
    async fill(problem, settings, { onProgress, stop } = {}) {
      const disguise = new Disguise();
      let job = await call(ROUTES.submitFill, fillJobSchema, {
        body: { ...settings, problem: disguise.problem(problem) },
      });
      for (let failures = 0; job.status === "waiting" || job.status === "running"; ) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
        try {
          job = await call(stop?.aborted ? ROUTES.stopFill : ROUTES.pollFill, fillJobSchema, { id: job.id });
          failures = 0;
        } catch (error) {
          if (++failures >= POLL_TRIES) throw error;
        }
        if (job.progress) onProgress?.(job.progress);
      }
      if (job.status === "failed" || !job.result) throw new Refusal((t) => t.backendRefused(job.error ?? ""));
      return disguise.revealFill(job.result);
    },

    async cover(problem, { absence, ...settings }) {
      const disguise = new Disguise();
      const body = { ...settings, problem: disguise.problem(problem), absence: disguise.absence(absence) };
      return disguise.revealCover(await call(ROUTES.cover, coverResultSchema, { body }));
    },
  };
}
