import { type Remote, wrap } from "comlink";
import type { WorkerClasses } from "./worker.js";

/** An instance in a worker of its own. `abort` ends it, even in the middle of a computation. */
export function startWorker<Name extends keyof WorkerClasses>(
  name: Name,
  abort: AbortSignal,
  ...args: ConstructorParameters<WorkerClasses[Name]>
): Promise<Remote<InstanceType<WorkerClasses[Name]>>> {
  type Instance = Remote<InstanceType<WorkerClasses[Name]>>;
  abort.throwIfAborted();
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  abort.addEventListener("abort", () => worker.terminate());
  const classes: unknown = wrap(worker);
  const Class = (classes as Record<Name, new (...given: typeof args) => Promise<Instance>>)[name];
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error("The page could not load its routing engine."));
    new Class(...args).then(resolve, reject);
  });
}
