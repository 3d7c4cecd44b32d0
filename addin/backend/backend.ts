import type { Solver } from "../../shared/api/tasks.ts";
import { Archive } from "./archive.ts";
import { Client } from "./client.ts";
import { httpSolver } from "./http-solver.ts";
import { Keyring } from "./keyring.ts";
import { siteConfig } from "./provider.ts";
import { type Dialog, SignIn } from "./sign-in.ts";

/** All that the pane has of the backend. */
export interface Backend {
  solver: Solver;
  archive: Archive;
  keyring: Keyring;
}

/** The backend that served this page. Whether it wants her to sign in is asked at the first call, so the pane opens without it. */
export function ownBackend(dialog: Dialog): Backend {
  let send: typeof fetch | undefined;
  const signedIn: typeof fetch = async (url, init) => {
    if (!send) {
      const { signIn } = await siteConfig();
      send ??= signIn ? new SignIn(signIn, new URL("sign-in.html", location.href).href, dialog).fetch : fetch;
    }
    return send(url, init);
  };
  return {
    solver: httpSolver("", signedIn),
    archive: new Archive(new Client("", signedIn)),
    keyring: new Keyring(() => localStorage),
  };
}
