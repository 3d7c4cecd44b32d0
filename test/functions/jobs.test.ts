import { afterAll, beforeAll, expect, test } from "vitest";
import { Jobs, LEASE_SECONDS } from "../../functions/store/jobs.ts";
import { startDatabase, TABLE } from "../../infra/local/database.ts";
import { solve, wardOf } from "../support/wards.ts";

const input = { problem: wardOf({ Ada: "D" }, []), settings: { seconds: 1, seed: 1 } };
const progress = { done: 0.5, clean: true, cost: 0 };
let database;
let jobs;
let now = 1000;

beforeAll(async () => {
  database = await startDatabase();
  jobs = new Jobs(database.client, TABLE, () => now);
});
afterAll(() => database.close());

test("of two workers given one job, only one gets it", async () => {
  await jobs.create("twice", input);
  expect((await Promise.all([jobs.claim("twice"), jobs.claim("twice")])).filter(Boolean)).toEqual([input]);
});

test("a job whose worker died ends with its best roster, or with an error if it had none", async () => {
  const result = solve(input.problem);
  await jobs.create("never", input);
  await jobs.create("died", input);
  await jobs.claim("died");
  await jobs.report("died", progress, result);
  expect((await jobs.get("died")).status).toBe("running");
  now += LEASE_SECONDS + 1;
  expect(await jobs.get("died")).toMatchObject({ status: "done", result });
  expect(await jobs.get("never")).toMatchObject({ status: "failed", error: expect.stringContaining("Fill again") });
});

test("an expired job is gone, and stopping an unknown one does not make it", async () => {
  await jobs.create("old", input);
  now += 31 * 86_400;
  await jobs.askToStop("unknown");
  expect([await jobs.get("old"), await jobs.get("unknown")]).toEqual([undefined, undefined]);
});
