/** The dialog's page. Opened by the pane, it goes on to the provider; sent back by the provider, it hands the answer to the pane. */
import * as z from "zod";
import { discover, siteConfig } from "../backend/provider.ts";

z.config({ jitless: true });

async function toProvider(challenge: string, state: string): Promise<void> {
  const signIn = (await siteConfig()).signIn!;
  const url = new URL((await discover(signIn)).authorization_endpoint!);
  const fields = {
    response_type: "code",
    client_id: signIn.clientId,
    scope: signIn.scope,
    redirect_uri: location.origin + location.pathname,
    code_challenge: challenge,
    code_challenge_method: "S256",
    state,
  };
  for (const [name, value] of Object.entries(fields)) url.searchParams.set(name, value);
  location.replace(url);
}

Office.onReady(() => {
  const query = new URLSearchParams(location.search);
  const challenge = query.get("challenge");
  if (challenge)
    toProvider(challenge, query.get("state") ?? "").catch(() => Office.context.ui.messageParent("error=unreachable"));
  else Office.context.ui.messageParent(location.search);
});
