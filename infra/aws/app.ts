/** What the CDK command runs. A finding of cdk-nag stops the deployment. */
import { fileURLToPath } from "node:url";
import { App } from "aws-cdk-lib";
import { InputError } from "../../shared/input-error.ts";
import { wardsheetStack } from "./stack.ts";

try {
  const app = new App();
  wardsheetStack(app, fileURLToPath(new URL(".", import.meta.url)));
  app.synth();
} catch (error) {
  console.error(error instanceof InputError ? error.message : error);
  process.exit(2);
}
