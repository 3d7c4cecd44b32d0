import { createServer } from "node:http";
import type { Reply } from "../../functions/handlers/http.ts";
import { ROUTES, routeKeyOf } from "../../shared/api/routes.ts";
import { DUMMY_ACCOUNT, startDatabase, TABLE } from "./database.ts";
import { LocalFunction } from "./lambdas.ts";
import { close, listen, textOf } from "./listen.ts";

export interface Backend {
  /** Stands in for API Gateway. Undefined where no route matches. */
  call(method: string, path: string, body: string): Promise<Reply | undefined>;
  close(): Promise<void>;
}

/** The deployable bundles in worker threads, with their AWS clients pointed at stand-ins on loopback. */
export async function startBackend(dist: string, dataFolder?: string): Promise<Backend> {
  const database = await startDatabase(dataFolder);
  // Stands in for Lambda's Invoke, of which the handlers use only the asynchronous kind.
  const invoker = createServer(async (request, response) => {
    try {
      if (request.headers["x-amz-invocation-type"] !== "Event") throw new Error("not an asynchronous invocation");
      // A worker that dies is noticed when its job's lease runs out.
      worker.invoke(JSON.parse((await textOf(request)) ?? "")).catch(() => {});
      response.writeHead(202).end();
    } catch {
      response.writeHead(400).end();
    }
  });
  const env = {
    AWS_REGION: DUMMY_ACCOUNT.region,
    AWS_ACCESS_KEY_ID: DUMMY_ACCOUNT.credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: DUMMY_ACCOUNT.credentials.secretAccessKey,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_DEFAULTS_MODE: "standard",
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
    AWS_ENDPOINT_URL_DYNAMODB: database.endpoint,
    AWS_ENDPOINT_URL_LAMBDA: `http://127.0.0.1:${await listen(invoker)}`,
    WARDSHEET_TABLE: TABLE,
    WARDSHEET_WORKER: "worker",
  };
  const worker = new LocalFunction(dist, "worker", env);
  const functions = {
    jobs: new LocalFunction(dist, "jobs", env),
    questions: new LocalFunction(dist, "questions", env),
  };

  return {
    async call(method, path, body) {
      for (const route of ROUTES) {
        const match = new RegExp(`^${route.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`).exec(path);
        if (!match || method !== route.method) continue;
        const event = {
          requestContext: { authorizer: { jwt: { claims: { iss: "local", ward: "local" } } } },
          version: "2.0",
          routeKey: routeKeyOf(route),
          rawPath: path,
          pathParameters: { ...match.groups },
          body,
          isBase64Encoded: false,
        };
        return (await functions[route.handler].invoke(event)) as Reply;
      }
      return undefined;
    },
    async close() {
      await Promise.all([worker, ...Object.values(functions)].map((one) => one.close()));
      await Promise.all([close(invoker), database.close()]);
    },
  };
}
