import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { type Reply, reply } from "../../functions/handlers/http.ts";
import { type Backend, startBackend } from "./backend.ts";
import { staticFile } from "./files.ts";
import { close, listen, textOf } from "./listen.ts";

export interface ServerOptions {
  /** The built product. */
  dist: string;
  /** 0 takes any free port. */
  port: number;
  /** Where jobs are kept; in memory if omitted. */
  dataFolder?: string;
  /** Desktop Excel loads a pane only over HTTPS. */
  tls?: { key: Buffer; cert: Buffer };
}

export interface LocalServer {
  url: string;
  close(): Promise<void>;
}

/** There is no sign-in here, so a page from another site must not get in, by a request or by rebinding its name. */
function isOwn({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return (
    /^(localhost|127\.0\.0\.1)(:\d+)?$/.test(host) &&
    (origin === undefined || origin.replace(/^https?:\/\//, "") === host)
  );
}

async function answer(
  request: IncomingMessage,
  backend: Backend,
  dist: string,
): Promise<Omit<Reply, "body"> & { body?: string | Buffer }> {
  if (!isOwn(request)) return reply(403, { error: "This server answers only its own pages. Open it as localhost." });
  const { pathname } = new URL(request.url ?? "/", "http://localhost");
  const file = request.method === "GET" ? await staticFile(dist, pathname) : undefined;
  if (file)
    return { statusCode: 200, headers: { "content-type": file.type, "cache-control": "no-cache" }, body: file.bytes };
  const body = await textOf(request);
  if (body === undefined) return reply(413, { error: "The request is over 6 MB. Send a shorter period." });
  return (
    (await backend.call(request.method ?? "", pathname, body)) ??
    reply(404, { error: "There is nothing at this address." })
  );
}

/** The whole product on one machine: the pane, the practice page and the API. */
export async function startServer({ dist, port, dataFolder, tls }: ServerOptions): Promise<LocalServer> {
  const onRequest = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const {
      statusCode = 200,
      headers,
      body,
    } = await answer(request, await backend, dist).catch(() =>
      reply(502, { error: "The solver stopped before it answered. Try again." }),
    );
    response
      .writeHead(statusCode, { ...(headers as Record<string, string>), "x-content-type-options": "nosniff" })
      .end(body);
  };
  const server = tls ? createSecureServer(tls, onRequest) : createServer(onRequest);
  const url = `${tls ? "https" : "http"}://localhost:${await listen(server, port)}`;
  const backend = startBackend(dist, dataFolder);
  await backend.catch(async (error) => {
    await close(server);
    throw error;
  });
  return {
    url,
    async close() {
      await close(server);
      await (await backend).close();
    },
  };
}
