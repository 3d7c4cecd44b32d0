import * as z from "zod";
import type { Problem } from "../ward/problem.ts";
import { type CoverResult, type CoverSettings, coverSettingsSchema } from "./cover.ts";
import { type FillProgress, type FillResult, type FillSettings, fillSettingsSchema } from "./fill.ts";

/** The HTTP API, and the Lambda function behind each route. */
export const ROUTES = {
  submitFill: { method: "POST", path: "/api/fills", handler: "fills" },
  pollFill: { method: "GET", path: "/api/fills/{id}", handler: "fills" },
  stopFill: { method: "POST", path: "/api/fills/{id}/stop", handler: "fills" },
  cover: { method: "POST", path: "/api/covers", handler: "cover" },
} as const;
export type Route = (typeof ROUTES)[keyof typeof ROUTES];

/** As API Gateway names a route in its events. */
export const routeKeyOf = ({ method, path }: Route): string => `${method} ${path}`;

/** The problem is parsed apart, by `parseProblem`, which also checks its references. */
export const fillRequestSchema = fillSettingsSchema.extend({ problem: z.unknown() });
export const coverRequestSchema = coverSettingsSchema.extend({ problem: z.unknown() });

export const errorReplySchema = z.object({ error: z.string() });

export interface FillWatcher {
  onProgress?(progress: FillProgress): void;
  /** Aborting ends the search, and the best roster so far is the result. */
  stop?: AbortSignal;
}

/** What the actions need from a backend. The pane's goes over HTTP; the command line's runs in its own process. */
export interface Solver {
  fill(problem: Problem, settings: FillSettings, watcher?: FillWatcher): Promise<FillResult>;
  cover(problem: Problem, settings: CoverSettings): Promise<CoverResult>;
}
