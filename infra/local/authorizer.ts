import { createRemoteJWKSet, type JWTPayload, jwtVerify } from "jose";
import { InputError } from "../../shared/input-error.ts";

/** Whose tokens the API takes. */
export interface Issuer {
  issuer: string;
  clientId: string;
  /** By default, the client's id. */
  audience?: string | undefined;
  /** The scope that every route requires. */
  scope: string;
}

export interface Authorizer {
  /** Where the pane must be let connect. */
  origins: string[];
  /** The token's claims, or the status that API Gateway would answer with. */
  claimsOf(authorization: string | undefined): Promise<Record<string, string> | 401 | 403>;
}

/** With no sign-in, everything belongs to one ward. */
export const NO_SIGN_IN: Authorizer = { origins: [], claimsOf: async () => ({ iss: "local", ward: "local" }) };

/** Stands in for API Gateway's JWT authorizer, as its documentation describes it. */
export async function jwtAuthorizer({ issuer, clientId, audience = clientId, scope }: Issuer): Promise<Authorizer> {
  const metadata = await fetch(`${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`)
    .then((response) => response.json())
    .catch(() => undefined);
  if (!metadata?.jwks_uri)
    throw new InputError(`--issuer: ${issuer} does not describe an OpenID provider. Check the address.`);
  const keys = createRemoteJWKSet(new URL(metadata.jwks_uri));
  const verified = (token: string): Promise<JWTPayload | undefined> =>
    jwtVerify(token, keys, { issuer, algorithms: ["RS256", "RS384", "RS512"], requiredClaims: ["exp"] }).then(
      ({ payload }) => payload,
      () => undefined,
    );
  return {
    origins: [...new Set([issuer, metadata.token_endpoint].map((url) => new URL(url).origin))],
    async claimsOf(authorization = "") {
      const claims = await verified(authorization.replace(/^Bearer /, ""));
      if (!claims || ![claims.aud ?? claims.client_id].flat().includes(audience)) return 401;
      if (![claims.scope ?? claims.scp].flat().join(" ").split(" ").includes(scope)) return 403;
      return Object.fromEntries(
        Object.entries(claims).map(([name, value]) => [
          name,
          Array.isArray(value) ? `[${value.join(" ")}]` : String(value),
        ]),
      );
    },
  };
}
