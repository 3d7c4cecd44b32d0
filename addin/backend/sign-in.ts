import * as oauth from "oauth4webapi";
import type { SignInConfig } from "../../shared/api/site.ts";
import { Refusal } from "../texts/refusal.ts";
import { discover, requestOptions } from "./provider.ts";

/** Shows a page in a dialog, and gives back the one message that it sends. */
export type Dialog = (url: string) => Promise<string>;

/** A token is renewed this long before it expires. */
const EARLY_MS = 30_000;

/** OAuth's code flow with PKCE. Tokens are held in memory alone, and the verifier never leaves the pane. */
export class SignIn {
  private tokens: { access: string; refresh?: string | undefined; expires: number } | undefined;
  private fetching: Promise<string> | undefined;

  /** `page` is the dialog's first page, and where the provider sends her back to. */
  constructor(
    private readonly config: SignInConfig,
    private readonly page: string,
    private readonly dialog: Dialog,
  ) {}

  /** `fetch`, with her token. A token that the API turns down is replaced, once. */
  readonly fetch: typeof fetch = async (url, init) => {
    const sendWith = (token: string): Promise<Response> =>
      // She may have taken longer to sign in than the caller allowed for the request.
      fetch(url, {
        ...init,
        signal: init?.signal?.aborted ? null : (init?.signal ?? null),
        headers: { ...init?.headers, authorization: `Bearer ${token}` },
      });
    const response = await sendWith(await this.token());
    if (response.status !== 401) return response;
    if (this.tokens) this.tokens.expires = 0;
    return sendWith(await this.token());
  };

  private async token(): Promise<string> {
    if (this.tokens && Date.now() < this.tokens.expires - EARLY_MS) return this.tokens.access;
    this.fetching ??= this.obtain().finally(() => {
      this.fetching = undefined;
    });
    return this.fetching;
  }

  private async obtain(): Promise<string> {
    const server = await discover(this.config);
    const granted = (await this.renewed(server)) ?? (await this.granted(server));
    this.tokens = {
      access: granted.access_token,
      refresh: granted.refresh_token ?? this.tokens?.refresh,
      expires: Date.now() + 1000 * (granted.expires_in ?? 300),
    };
    return granted.access_token;
  }

  /** Undefined if there is no refresh token, or the provider no longer takes it. */
  private async renewed(server: oauth.AuthorizationServer): Promise<oauth.TokenEndpointResponse | undefined> {
    if (!this.tokens?.refresh) return undefined;
    const client = { client_id: this.config.clientId };
    const response = await oauth.refreshTokenGrantRequest(
      server,
      client,
      oauth.None(),
      this.tokens.refresh,
      requestOptions(this.config),
    );
    if (response.status >= 400 && response.status < 500) this.tokens = undefined;
    return this.tokens && oauth.processRefreshTokenResponse(server, client, response);
  }

  private async granted(server: oauth.AuthorizationServer): Promise<oauth.TokenEndpointResponse> {
    const client = { client_id: this.config.clientId };
    const [verifier, state] = [oauth.generateRandomCodeVerifier(), oauth.generateRandomState()];
    const challenge = await oauth.calculatePKCECodeChallenge(verifier);
    const answer = await this.dialog(`${this.page}?${new URLSearchParams({ challenge, state })}`);
    try {
      const code = oauth.validateAuthResponse(server, client, new URLSearchParams(answer), state);
      const response = await oauth.authorizationCodeGrantRequest(
        server,
        client,
        oauth.None(),
        code,
        this.page,
        verifier,
        requestOptions(this.config),
      );
      return await oauth.processAuthorizationCodeResponse(server, client, response);
    } catch (cause) {
      throw new Refusal((t) => t.signInFailed, { cause });
    }
  }
}
