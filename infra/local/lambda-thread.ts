/** A worker thread that stands in for one Lambda instance: it loads a bundle, and calls its handler on each event. */
import { setPriority } from "node:os";
import { parentPort, workerData } from "node:worker_threads";

const { bundle, timeoutMs, solves } = workerData as { bundle: string; timeoutMs: number; solves: boolean };
// Solvers give way to polls. Only on Linux does a priority belong to one thread, and not to the whole process.
if (solves && process.platform === "linux") setPriority(19);
const { handler } = await import(bundle);

parentPort!.on("message", async (event: unknown) => {
  const deadline = Date.now() + timeoutMs;
  parentPort!.postMessage(await handler(event, { getRemainingTimeInMillis: (): number => deadline - Date.now() }));
});
