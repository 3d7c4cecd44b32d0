import * as oauth from "oauth4webapi";
import { type SignInConfig, type SiteConfig, siteConfigSchema } from "../../shared/api/site.ts";

export async function siteConfig(): Promise<SiteConfig> {
  return siteConfigSchema.parse(await (await fetch("config.json")).json());
}

/** Only an issuer on this machine may do without HTTPS. */
export const requestOptions = ({ issuer }: SignInConfig): { [oauth.allowInsecureRequests]: boolean } => ({
  [oauth.allowInsecureRequests]: ["localhost", "127.0.0.1"].includes(new URL(issuer).hostname),
});

export async function discover(config: SignInConfig): Promise<oauth.AuthorizationServer> {
  const issuer = new URL(config.issuer);
  return oauth.processDiscoveryResponse(issuer, await oauth.discoveryRequest(issuer, requestOptions(config)));
}
