import { AtenError } from "@aten-transit/core";
import { type PoolOptions, type RunOptions, type Tasks, ThreadPool } from "@aten-transit/threads";
import { IMPORT_THREAD, QUERY_THREAD } from "../entries.js";
import { ServiceError } from "../errors.js";
import type { ImportTasks } from "../import-thread.js";
import type { QueryTasks } from "../query-thread.js";
import type { Settings } from "../settings/settings.js";

const MOST_WAITING = 1000;

/** A pool for work that a client is waiting on: its queue and its time are both bounded. */
class RequestPool<T extends Tasks> extends ThreadPool<T> {
  readonly #timeoutSeconds: number;

  constructor(options: PoolOptions, timeoutSeconds: number) {
    super(options);
    this.#timeoutSeconds = timeoutSeconds;
  }

  override async run<Name extends keyof T & string>(
    name: Name,
    input: Parameters<T[Name]>[0],
    { signal, ...options }: RunOptions = {},
  ): Promise<Awaited<ReturnType<T[Name]>>> {
    if (this.calls >= MOST_WAITING) {
      throw new ServiceError("busy", "Too many requests are waiting. Try again shortly.");
    }
    signal?.throwIfAborted();
    const stop = new AbortController();
    const leave = (): void => stop.abort(signal?.reason);
    signal?.addEventListener("abort", leave);
    const timer = setTimeout(() => {
      const limit = `the limit of ${this.#timeoutSeconds} s (ATEN_TASK_TIMEOUT_SECONDS)`;
      stop.abort(new AtenError("limit_exceeded", `The request took longer than ${limit}.`));
    }, this.#timeoutSeconds * 1000);
    try {
      return await super.run(name, input, { ...options, signal: stop.signal });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      throw new AtenError("limit_exceeded", "The request needs more memory than a thread has.");
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", leave);
    }
  }
}

/** The threads that keep an API's event loop free. Slow work has its own, apart from quick work. */
export interface RequestThreads {
  imports: ThreadPool<ImportTasks>;
  /** Routes, and checks of new jobs. */
  queries: ThreadPool<QueryTasks>;
  impacts: ThreadPool<QueryTasks>;
}

export function startRequestThreads(settings: Settings): RequestThreads {
  const importer = { entry: IMPORT_THREAD, workerData: settings };
  const querier = { entry: QUERY_THREAD, workerData: settings };
  const timeout = settings.taskTimeoutSeconds;
  return {
    imports: new RequestPool<ImportTasks>({ ...importer, size: 2, idleSeconds: 5 }, timeout),
    queries: new RequestPool<QueryTasks>({ ...querier, size: 4, idleSeconds: 60 }, timeout),
    impacts: new RequestPool<QueryTasks>({ ...querier, size: 2, idleSeconds: 10 }, timeout),
  };
}
