import * as z from "zod";
import { LIMITS } from "../../shared/limits.ts";
import { FUNCTIONS } from "../functions.ts";

const https = z.url({ protocol: /^https$/ });
const count = z.coerce.number().int().min(1);

/** What a hospital may set, each as `-c name=value`. With no `issuer`, the stack makes a Cognito user pool. */
export const settingsSchema = z
  .object({
    issuer: https.optional(),
    clientId: z.string().optional(),
    /** What the tokens' `aud` holds, if not the client's id. */
    audience: z.string().optional(),
    /** What the API requires in a token, and what the pane asks the provider for. */
    scope: z.string().default("wardsheet/roster"),
    requestScopes: z.string().optional(),
    /** The origin of the provider's token endpoint, if it is not the issuer's. */
    tokenOrigin: https.optional(),
    wardClaim: z.string().optional(),
    tenantClaim: z.string().default("iss"),
    alarmEmail: z.email().optional(),
    lanes: count.max(16).default(4),
    jobsPerTenant: count.default(LIMITS.jobsPerTenant),
    workers: count.default(FUNCTIONS.worker.instances.deployed),
    requestsPerSecond: count.default(200),
  })
  .refine(({ issuer, clientId }) => !issuer === !clientId, {
    path: ["clientId"],
    error: "give issuer and clientId together",
  });
export type Settings = z.infer<typeof settingsSchema>;
