import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from "aws-lambda";
import { InputError } from "../../shared/input-error.ts";

export type Reply = APIGatewayProxyStructuredResultV2;
export type HttpHandler = (event: APIGatewayProxyEventV2) => Promise<Reply>;

export const reply = (statusCode: number, body: unknown): Reply => ({
  statusCode,
  headers: { "content-type": "application/json", "cache-control": "no-store" },
  body: JSON.stringify(body),
});

export function bodyOf({ body = "", isBase64Encoded }: APIGatewayProxyEventV2): unknown {
  try {
    return JSON.parse(isBase64Encoded ? Buffer.from(body, "base64").toString() : body);
  } catch (cause) {
    throw new InputError("The request's body is not JSON. Send one JSON object.", { cause });
  }
}

/** What a caller may be told of an error. Anything but bad input is logged, and described only in general. */
export function messageFor(error: unknown): string {
  if (error instanceof InputError) return error.message;
  console.error(error);
  return "The solver failed. Try again; if it fails again, ask for the backend's log.";
}

export function httpHandler(handle: HttpHandler): HttpHandler {
  return (event) =>
    handle(event).catch((error) => reply(error instanceof InputError ? 400 : 500, { error: messageFor(error) }));
}
