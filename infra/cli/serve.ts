import { spawn } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../shared/input-error.ts";
import type { Issuer } from "../local/authorizer.ts";
import { startServer } from "../local/server.ts";

export interface ServeFlags extends Partial<Issuer> {
  port: number;
  data?: string;
  open: boolean;
}

function openBrowser(url: string): void {
  const program = { darwin: "open", win32: "explorer" }[process.platform as string] ?? "xdg-open";
  // The address is printed too, so it does not matter if there is no browser.
  spawn(program, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

/** Runs until it is interrupted. Jobs are kept apart for each port, so that two servers can run at once. */
export async function serve(
  { port, data, open, issuer, clientId, audience, scope }: ServeFlags,
  dist: string,
): Promise<void> {
  if (issuer && !clientId)
    throw new InputError("--issuer needs --client-id. Give the id under which the pane is registered there.");
  const signIn = issuer ? { issuer, clientId: clientId!, audience, scope: scope! } : undefined;
  const dataFolder = data ?? (port === 0 ? undefined : join(homedir(), ".wardsheet", `jobs-${port}`));
  const server = await startServer({ dist, port, dataFolder, signIn });
  console.log(`Wardsheet is running. The practice page is at ${server.url}/`);
  if (open && process.stdout.isTTY) openBrowser(server.url);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close().then(() => process.exit(0)));
}
