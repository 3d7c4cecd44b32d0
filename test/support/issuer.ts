import { createHash, randomUUID } from "node:crypto";
import { createServer } from "node:http";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { close, listen, textOf } from "../../infra/local/listen.ts";

/** An OpenID provider on loopback. It requires PKCE, uses each code and refresh token once, and signs in whoever clicks. */
export async function startIssuer() {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  const grants = new Map();
  const issuer = {
    signIn: { issuer: "", clientId: "pane", scope: "wardsheet/roster" },
    /** The next tokens' lifetime, and what the provider says that it is. */
    lifetime: { real: 3600, stated: 3600 },
    /** The grant type of each token given out. */
    granted: [],
    forgetGrants: () => grants.clear(),
    tokenFor: (claims, seconds = 3600, key = privateKey) =>
      new SignJWT({ iss: issuer.signIn.issuer, client_id: "pane", scope: "openid wardsheet/roster", ...claims })
        .setProtectedHeader({ alg: "RS256", kid: "one" })
        .setExpirationTime(Math.floor(Date.now() / 1000) + seconds)
        .sign(key),
    close: () => close(server),
  };

  async function exchange(form) {
    const key = form.get("code") ?? form.get("refresh_token");
    const grant = grants.get(key);
    grants.delete(key);
    const challenge = createHash("sha256")
      .update(form.get("code_verifier") ?? "")
      .digest("base64url");
    if (!grant || (form.has("code") && (grant.challenge !== challenge || grant.redirect !== form.get("redirect_uri"))))
      return undefined;
    const refresh_token = randomUUID();
    grants.set(refresh_token, grant);
    issuer.granted.push(form.get("grant_type"));
    const access_token = await issuer.tokenFor({ ward: "east", scope: grant.scope }, issuer.lifetime.real);
    return { access_token, refresh_token, token_type: "Bearer", expires_in: issuer.lifetime.stated };
  }

  const server = createServer(async (request, response) => {
    const base = issuer.signIn.issuer;
    const { pathname, searchParams: query } = new URL(request.url, base);
    const json = (body) =>
      response
        .writeHead(body ? 200 : 400, { "content-type": "application/json", "access-control-allow-origin": "*" })
        .end(JSON.stringify(body ?? { error: "invalid_grant" }));
    if (pathname === "/keys") return json({ keys: [{ ...(await exportJWK(publicKey)), kid: "one" }] });
    if (pathname === "/token") return json(await exchange(new URLSearchParams(await textOf(request))));
    if (pathname !== "/authorize")
      return json({
        issuer: base,
        authorization_endpoint: `${base}/authorize`,
        token_endpoint: `${base}/token`,
        jwks_uri: `${base}/keys`,
      });
    if (query.get("code_challenge_method") !== "S256" || query.get("client_id") !== "pane") return json(undefined);
    const code = randomUUID();
    grants.set(code, {
      challenge: query.get("code_challenge"),
      redirect: query.get("redirect_uri"),
      scope: query.get("scope"),
    });
    response
      .writeHead(200, { "content-type": "text/html" })
      .end(
        `<a href="${query.get("redirect_uri")}?${new URLSearchParams({ code, state: query.get("state") })}">Sign in</a>`,
      );
  });
  issuer.signIn.issuer = `http://127.0.0.1:${await listen(server)}`;
  return issuer;
}
