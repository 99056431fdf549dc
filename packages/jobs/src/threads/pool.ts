import type { Worker } from "node:worker_threads";
import { AtenError } from "@aten-transit/core";
import type { Call, Reply, Tasks } from "./serve.js";

export interface PoolOptions {
  start(): Worker;
  /** Threads start as they are needed, up to this many. */
  size: number;
  /** A thread that has been idle this long is ended, and its caches go with it. */
  idleSeconds?: number;
}

export interface RunOptions {
  /** Calls in one lane run one at a time, on the same thread if it is free: they share a cache. */
  lane?: string;
  /** Drops the call if it is waiting, and ends its thread if it is running. */
  signal?: AbortSignal;
  /** Buffers of the input to move rather than copy. */
  transfer?: ArrayBuffer[];
}

interface Pending extends RunOptions {
  call: Call;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

interface Thread {
  worker: Worker;
  running?: Pending;
  lastLane?: string;
  idleTimer?: NodeJS.Timeout;
}

/** Runs the tasks of one thread entry, first come first served. A dead thread is replaced. */
export class ThreadPool<T extends Tasks> {
  readonly #options: PoolOptions;
  readonly #threads = new Set<Thread>();
  readonly #waiting = new Set<Pending>();
  #isClosed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  /** How many calls have no thread yet. */
  get waiting(): number {
    return this.#waiting.size;
  }

  run<Name extends keyof T & string>(
    name: Name,
    input: Parameters<T[Name]>[0],
    options: RunOptions = {},
  ): Promise<Awaited<ReturnType<T[Name]>>> {
    const { signal } = options;
    let abort = (): void => {};
    const result = new Promise((resolve, reject) => {
      if (this.#isClosed) throw new Error("The threads have been stopped.");
      signal?.throwIfAborted();
      const pending: Pending = { ...options, call: { name, input }, resolve, reject };
      abort = () => this.#abandon(pending, signal?.reason);
      signal?.addEventListener("abort", abort);
      this.#waiting.add(pending);
      this.#dispatch();
    }) as Promise<Awaited<ReturnType<T[Name]>>>;
    return result.finally(() => signal?.removeEventListener("abort", abort));
  }

  /** Ends every thread, and rejects the calls that have not finished. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const reason = new Error("The threads have been stopped.");
    for (const pending of this.#waiting) this.#abandon(pending, reason);
    await Promise.all([...this.#threads].map((thread) => this.#end(thread, reason)));
  }

  #dispatch(): void {
    for (const pending of this.#waiting) {
      const threads = [...this.#threads];
      const idle = threads.filter((thread) => !thread.running);
      if (idle.length === 0 && threads.length >= this.#options.size) return;
      const { lane } = pending;
      if (lane !== undefined && threads.some((thread) => thread.running?.lane === lane)) continue;
      const thread = idle.find(({ lastLane }) => lastLane === lane) ?? idle[0] ?? this.#start();
      this.#waiting.delete(pending);
      clearTimeout(thread.idleTimer);
      thread.running = pending;
      thread.lastLane = lane;
      thread.worker.ref();
      thread.worker.postMessage(pending.call, pending.transfer);
    }
  }

  #start(): Thread {
    const thread: Thread = { worker: this.#options.start() };
    thread.worker
      .on("message", (reply: Reply) => this.#settle(thread, reply))
      .on("error", (error) => this.#end(thread, error))
      .on("exit", (code) => this.#end(thread, new Error(`A thread exited with code ${code}.`)));
    this.#threads.add(thread);
    return thread;
  }

  #settle(thread: Thread, reply: Reply): void {
    const { running } = thread;
    if (!running) return;
    thread.running = undefined;
    thread.worker.unref();
    const { idleSeconds } = this.#options;
    if (idleSeconds !== undefined) {
      thread.idleTimer = setTimeout(() => this.#end(thread), idleSeconds * 1000).unref();
    }
    if ("value" in reply) running.resolve(reply.value);
    else if ("fault" in reply) running.reject(reply.fault);
    else running.reject(Object.assign(new AtenError(reply.mistake.code, ""), reply.mistake));
    this.#dispatch();
  }

  #abandon(pending: Pending, reason: unknown): void {
    const thread = [...this.#threads].find(({ running }) => running === pending);
    if (thread) void this.#end(thread, reason);
    this.#waiting.delete(pending);
    pending.reject(reason);
  }

  async #end(thread: Thread, reason?: unknown): Promise<void> {
    if (!this.#threads.delete(thread)) return;
    clearTimeout(thread.idleTimer);
    thread.running?.reject(reason);
    thread.running = undefined;
    this.#dispatch();
    await thread.worker.terminate();
  }
}
