import * as z from "zod";

const signInSchema = z.object({ issuer: z.string(), clientId: z.string(), scope: z.string() });
export type SignInConfig = z.infer<typeof signInSchema>;

/** `config.json`, which lies beside the pane. Without `signIn`, nobody signs in. */
export const siteConfigSchema = z.object({ signIn: signInSchema.optional() });
export type SiteConfig = z.infer<typeof siteConfigSchema>;
