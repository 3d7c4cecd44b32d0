/** A worker thread that stands in for one Lambda instance: it loads a bundle, and calls its handler on each event. */
import { parentPort, workerData } from "node:worker_threads";

const { bundle, timeoutMs } = workerData as { bundle: string; timeoutMs: number };
const { handler } = await import(bundle);

parentPort!.on("message", async (event: unknown) => {
  const deadline = Date.now() + timeoutMs;
  parentPort!.postMessage(await handler(event, { getRemainingTimeInMillis: (): number => deadline - Date.now() }));
});
