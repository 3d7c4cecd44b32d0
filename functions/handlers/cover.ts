import { coverRequestSchema } from "../../shared/api/routes.ts";
import { parseProblem, parseWith } from "../../shared/ward/parse.ts";
import { cover } from "../solver/cover.ts";
import { bodyOf, type HttpHandler, httpHandler, reply } from "./http.ts";

export const handler: HttpHandler = httpHandler(async (event) => {
  const { problem, ...settings } = parseWith(coverRequestSchema, bodyOf(event));
  return reply(200, await cover(parseProblem(problem), settings));
});
