import type { JobName, ResultOf, SettingsOf } from "../shared/api/tasks.ts";
import type { Problem } from "../shared/ward/problem.ts";
import { Fill } from "./solver/fill.ts";
import type { Running } from "./solver/running.ts";

type Starter<Name extends JobName> = (
  problem: Problem,
  settings: SettingsOf<Name>,
) => Running<ResultOf<Name>> | Promise<Running<ResultOf<Name>>>;

const STARTERS: { [Name in JobName]: Starter<Name> } = {
  fill: (problem, settings) => new Fill(problem, settings),
};

/** Only the engine's own fill, against the clock, has work for more than one lane. */
export const wantsLanes = (name: JobName, settings: SettingsOf<JobName>): settings is SettingsOf<"fill"> =>
  name === "fill" && !("steps" in settings && settings.steps);

/** Starts one lane of a job; undefined if there is nothing for that lane to do. */
export async function start<Name extends JobName>(
  name: Name,
  problem: Problem,
  settings: SettingsOf<Name>,
  lane: number = 0,
): Promise<Running<unknown> | undefined> {
  if (lane === 0) return STARTERS[name](problem, settings);
  return wantsLanes(name, settings) ? new Fill(problem, settings, lane) : undefined;
}
