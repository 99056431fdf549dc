import { AtenError } from "@aten-transit/core";
import { Piscina, queueOptionsSymbol } from "piscina";
import type { Call, Reply, Tasks } from "./serve.js";

/** Most of a thread's objects last. V8's usual room for new ones would be a third of its memory. */
const YOUNG_OBJECTS_MB = 6;

export interface PoolOptions {
  /** A built `NAME-thread.js`, whose default export comes from `serveTasks`. */
  entry: URL;
  /** Threads start as they are needed, up to this many. */
  size: number;
  workerData?: unknown;
  /** Each thread's room for new objects. With more, it prepares a large network a little sooner. */
  youngObjectsMb?: number;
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

/** Piscina, with typed tasks, lanes, and errors that keep their code. */
export class ThreadPool<T extends Tasks> {
  readonly #options: PoolOptions;
  /** For each lane in use, the end of its last call. */
  readonly #lanes = new Map<string, Promise<unknown>>();
  #piscina: Piscina<Call, Reply> | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #calls = 0;
  #isClosed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  /** How many calls are running or waiting. */
  get calls(): number {
    return this.#calls;
  }

  async run<Name extends keyof T & string>(
    name: Name,
    input: Parameters<T[Name]>[0],
    { lane, signal, transfer }: RunOptions = {},
  ): Promise<Awaited<ReturnType<T[Name]>>> {
    const call = { name, input, [queueOptionsSymbol]: { lane } };
    const send = (): Promise<Reply> =>
      this.#open().run(call, { signal, transferList: transfer as never });
    this.#calls++;
    clearTimeout(this.#idleTimer);
    try {
      const reply = await (lane === undefined ? send() : this.#inLane(lane, send, signal));
      if ("value" in reply) return reply.value as Awaited<ReturnType<T[Name]>>;
      throw Object.assign(new AtenError(reply.mistake.code, ""), reply.mistake);
    } catch (error) {
      throw signal?.aborted ? signal.reason : error;
    } finally {
      const { idleSeconds } = this.#options;
      if (--this.#calls === 0 && idleSeconds !== undefined) {
        this.#idleTimer = setTimeout(() => this.#endThreads(), idleSeconds * 1000).unref();
      }
    }
  }

  /** Ends every thread, and rejects the calls that have not finished. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.#endThreads();
  }

  #inLane(lane: string, send: () => Promise<Reply>, signal?: AbortSignal): Promise<Reply> {
    const reply = (this.#lanes.get(lane) ?? Promise.resolve()).then(send);
    const leave = (): unknown => this.#lanes.get(lane) === ended && this.#lanes.delete(lane);
    const ended = reply.then(leave, leave);
    this.#lanes.set(lane, ended);
    return new Promise((resolve, reject) => {
      signal?.addEventListener("abort", reject);
      reply.then(resolve, reject).finally(() => signal?.removeEventListener("abort", reject));
    });
  }

  #open(): Piscina<Call, Reply> {
    if (this.#isClosed) throw new Error("The threads have been stopped.");
    this.#piscina ??= startPiscina(this.#options);
    return this.#piscina;
  }

  async #endThreads(): Promise<void> {
    const piscina = this.#piscina;
    this.#piscina = undefined;
    await piscina?.destroy();
  }
}

function startPiscina(options: PoolOptions): Piscina<Call, Reply> {
  const { entry, size, workerData, idleSeconds, youngObjectsMb = YOUNG_OBJECTS_MB } = options;
  let lastLanes = new Map<number, string | undefined>();
  const piscina = new Piscina<Call, Reply>({
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: youngObjectsMb },
    filename: entry.href,
    // With a minimum of none, calls that wait behind a thread that dies would wait for ever.
    minThreads: 1,
    maxThreads: size,
    idleTimeout: (idleSeconds ?? Infinity) * 1000,
    stricterFIFO: true,
    recordTiming: false,
    // A thread that blocks between calls would never collect its garbage.
    atomics: "disabled",
    loadBalancer(task, threads) {
      const { lane } = task[queueOptionsSymbol as never] as RunOptions;
      const idle = threads.filter(({ currentUsage }) => currentUsage === 0);
      const thread = idle.find(({ id }) => lastLanes.get(id) === lane) ?? idle[0];
      lastLanes = new Map(
        threads.map(({ id }) => [id, id === thread?.id ? lane : lastLanes.get(id)]),
      );
      return thread ?? null;
    },
  });
  // An idle thread's death harms no call, and the thread is replaced.
  return piscina.on("error", () => {});
}
