import { parentPort, workerData } from "node:worker_threads";
import { expand, travelTimeMatrix } from "@aten-transit/core";

const graph = expand(workerData);
parentPort?.on("message", (origins: string[]) => {
  const { seconds } = travelTimeMatrix(graph, { origins });
  parentPort?.postMessage(seconds, [seconds.buffer as ArrayBuffer]);
});
