import { setTimeout } from "node:timers/promises";
import { LocalFunction } from "../../infra/local/lambdas.ts";
import { startServer } from "../../infra/local/server.ts";
import { Disguise } from "../../shared/api/disguise.ts";
import { median, range } from "../../shared/lists.ts";
import { check } from "../../shared/ward/check.ts";
import { parseProblem } from "../../shared/ward/parse.ts";
import { apiAt } from "../support/api.ts";
import { DIST } from "../support/built.ts";
import { startIssuer } from "../support/issuer.ts";
import { fixture } from "../support/wards.ts";
import { figure, percentile, table, timed } from "./table.ts";

const [WARDS, COVERS, FILL_SECONDS, POLL_MS] = [200, 5, 0.5, 500];

/** Every ward at once, each with its own token and its own random ids, so that a mixed-up result cannot pass. */
export async function benchLoad() {
  const issuer = await startIssuer();
  const server = await startServer({ dist: DIST, port: 0, signIn: issuer.signIn });
  const { absences, ...given } = JSON.parse(fixture("cases/absences/twelve-hour-22.json"));
  const seen = { polls: [], busy: 0, unexplained: 0, fills: 0, covers: 0, listed: 0 };

  async function ward(number) {
    const { call } = apiAt(server.url, await issuer.tokenFor({ ward: `ward ${number}` }));
    const disguise = new Disguise();
    const problem = disguise.problem(parseProblem(given));
    const isOurs = (roster) => String(Object.keys(roster)) === String(problem.nurses.map(({ id }) => id));
    async function patiently(...request) {
      for (;;) {
        const reply = await call(...request);
        if (reply.code !== 429) return reply;
        seen[Number(reply.retryAfter) > 0 ? "busy" : "unexplained"]++;
        await setTimeout(1000 * reply.retryAfter * (1 + 4 * Math.random()));
      }
    }
    // Wards arrive over ten seconds.
    await setTimeout((10_000 * number) / WARDS);
    let job = await patiently("POST", "fills", { problem, seconds: FILL_SECONDS });
    while (job.status === "waiting" || job.status === "running") {
      await setTimeout(POLL_MS);
      const { value, ms } = await timed(() => patiently("GET", `jobs/${job.id}`));
      seen.polls.push(ms);
      job = value;
    }
    seen.fills +=
      job.status === "done" && isOurs(job.result.roster) && check(problem, job.result.roster).cost === job.result.cost;
    for (const k of range(COVERS)) {
      const { nurse, date, fewest } = absences[(COVERS * number + k) % absences.length];
      const { options } = await patiently("POST", "covers", {
        problem,
        absence: { nurse: disguise.person(nurse), date },
      });
      seen.covers += isOurs(options[0].roster) && (fewest === null || options[0].changes.length === fewest);
    }
    const { jobs } = await patiently("GET", "jobs");
    seen.listed += jobs.length === 1 + COVERS;
  }

  const { ms } = await timed(() => Promise.all(range(WARDS).map(ward)));
  await Promise.all([server.close(), issuer.close()]);
  table(
    "Right fills",
    "Right covers",
    "Wards with a whole list",
    "429 with a time",
    "429 without",
    "Polls",
    "Median, ms",
    "95th percentile, ms",
    "Seconds",
  )(
    seen.fills,
    seen.covers,
    seen.listed,
    seen.busy,
    seen.unexplained,
    seen.polls.length,
    figure(median(seen.polls)),
    figure(percentile(seen.polls, 0.95)),
    figure(ms / 1000),
  );
}

/** From a new thread to its first reply, for an event that needs no database. */
export async function benchColdStart() {
  const row = table("Function", "Cold, ms", "Warm, ms");
  for (const name of ["jobs", "questions"]) {
    const [cold, warm] = [[], []];
    for (const _ of range(5)) {
      const started = performance.now();
      const lambda = new LocalFunction(DIST, name, {
        AWS_REGION: "local",
        AWS_EC2_METADATA_DISABLED: "true",
        AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
      });
      await lambda.invoke({});
      cold.push(performance.now() - started);
      warm.push((await timed(() => lambda.invoke({}))).ms);
      await lambda.close();
    }
    row(name, figure(median(cold)), figure(median(warm), 1));
  }
}
