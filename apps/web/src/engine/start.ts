import type { Network } from "@aten-transit/core";
import { type Remote, wrap } from "comlink";
import type { Engine } from "./engine.js";

/** An engine in a worker of its own, which ends on `abort`. */
export function startEngine(network: Network, abort: AbortSignal): Promise<Remote<Engine>> {
  abort.throwIfAborted();
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  abort.addEventListener("abort", () => worker.terminate());
  const RemoteEngine = wrap<typeof Engine>(worker);
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error("The page could not load its routing engine."));
    new RemoteEngine(network).then(resolve, reject);
  });
}
