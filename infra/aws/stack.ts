import { type App, CfnOutput, Stack, Validations } from "aws-cdk-lib";
import { AwsSolutionsChecks } from "cdk-nag";
import { parseWith } from "../../shared/ward/parse.ts";
import { addAlarms } from "./alarms.ts";
import { addRoutes, httpApi } from "./api.ts";
import { Backend } from "./backend.ts";
import { ownProvider, userPool } from "./identity.ts";
import { settingsSchema } from "./settings.ts";
import { Site } from "./site.ts";

/** The whole of Wardsheet, from the build in `dist` and the app's context. It looks nothing up, so it synthesises offline. */
export function wardsheetStack(app: App, dist: string): Stack {
  const settings = parseWith(settingsSchema, app.node.getAllContext());
  const stack = new Stack(app, "Wardsheet");
  const identity = settings.issuer ? ownProvider(settings) : userPool(stack, settings);
  const backend = new Backend(stack, dist, settings, identity.wardClaim);
  const api = httpApi(stack, settings);
  const site = new Site(stack, api, identity.origins);
  const signInPage = `${site.url}/sign-in.html`;
  const clientId = identity.clientFor(signInPage);
  addRoutes(api, backend, { issuer: identity.issuer, audience: settings.audience ?? clientId, scope: settings.scope });
  site.publish(dist, { signIn: { issuer: identity.issuer, clientId, scope: identity.requestScopes } });
  addAlarms(stack, api, backend, settings.alarmEmail);

  new CfnOutput(stack, "Manifest", { value: `${site.url}/manifest.xml` });
  new CfnOutput(stack, "RedirectUri", { value: signInPage });
  if (identity.userPoolId) new CfnOutput(stack, "UserPool", { value: identity.userPoolId });
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  return stack;
}
