/** A worker thread that runs one more lane of a fill, and trades reports with the main thread's. */
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { Fill } from "../../functions/solver/fill.ts";
import { type LaneData, SLICE_MS } from "./lane-data.ts";

const { problem, settings, lane } = workerData as LaneData;
const port = parentPort!;
const fill = new Fill(problem, settings, lane);
for (let more = true; more; ) {
  for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) fill.hear(mail.message);
  more = fill.advance(SLICE_MS);
  port.postMessage(fill.report());
}
