import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { ROUTES, routeKeyOf } from "../../shared/api/routes.ts";
import { DIST } from "../support/built.ts";
import { caseOf, fixture, fixturePath } from "../support/wards.ts";

const built = (name) => JSON.parse(readFileSync(join(DIST, name), "utf8"));
const ajv = () => new Ajv({ strict: false, validateFormats: false });

test("the library fills, covers and checks, and exports nothing else but its error", async () => {
  const library = await import(pathToFileURL(join(DIST, "library.mjs")).href);
  const { fill, cover, check, InputError } = library;
  expect(Object.keys(library).sort()).toEqual(["InputError", "check", "cover", "fill"]);
  const problem = caseOf("twelve-hour-22");
  const { roster, cost, bound } = await fill(problem, { seconds: 800 });
  expect([cost, bound, check(problem, roster).breaches]).toEqual([0, 0, []]);
  expect((await cover({ ...problem, roster }, { nurse: "n1", date: problem.start })).options[0].roster.n1[0]).toBe("A");
  await expect(fill({ ...problem, days: 0 })).rejects.toBeInstanceOf(InputError);
});

test("the JSON Schema takes every case, and turns down a misspelt field", () => {
  const isValid = ajv().compile(built("problem.schema.json"));
  const cases = readdirSync(fixturePath("cases"))
    .filter((name) => name.endsWith(".json"))
    .map((name) => JSON.parse(fixture(`cases/${name}`)));
  expect(cases.map((one) => isValid(one))).toEqual(cases.map(() => true));
  expect(isValid({ ...cases[0], rules: [{ kind: "cover", minimum: 1 }] })).toBe(false);
});

test("the OpenAPI description has every route, and its requests are those that the API takes", () => {
  const { paths, components } = built("openapi.json");
  expect(
    Object.entries(paths)
      .flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`))
      .sort(),
  ).toEqual(ROUTES.map(routeKeyOf).sort());
  const isValid = ajv().compile({
    ...paths["/api/covers"].post.requestBody.content["application/json"].schema,
    components,
  });
  const problem = caseOf("yoshida-1");
  expect([isValid({ problem, absence: { nurse: "n1", date: problem.start } }), isValid({ problem })]).toEqual([
    true,
    false,
  ]);
});
