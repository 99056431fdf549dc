import { setTimeout as sleep } from "node:timers/promises";
import { ThreadPool } from "@aten-transit/threads";
import { LRUCache } from "lru-cache";
import { TILE_THREAD } from "../entries.js";
import { ServiceError } from "../errors.js";
import type { Logger } from "../settings/logger.js";
import type { JobStore } from "../storage/backend.js";
import { storable } from "../storage/packing.js";
import type { Job, JobInput } from "../storage/records.js";
import type { TileTasks } from "../tile-thread.js";
import { cellWidth } from "./cells.js";
import { Lifecycle } from "./lifecycle.js";
import { cellsOfTile, isDocument } from "./shape.js";
import { TILE_FAILED, tileStored } from "./statistics.js";

/** How often a tile may throw before its job fails. */
const TILE_ATTEMPTS = 3;

export const OUTAGE_PAUSE_MS = 250;

/** A tile; or, without `tile`, the conclusion that follows them all. */
export interface Step {
  jobId: string;
  tile?: number;
}

type OnComputed = (seconds: number) => void;

const CACHED_INPUT_BYTES = 256 * 2 ** 20;

/** Computes tiles on worker threads and stores them. The same code serves both backends. */
export class TileRunner {
  readonly #jobs: JobStore;
  readonly #log: Logger;
  readonly #lifecycle: Lifecycle;
  readonly #pool: ThreadPool<TileTasks>;
  readonly #inputs = new LRUCache<string, JobInput>({
    max: 32,
    maxSize: CACHED_INPUT_BYTES,
    sizeCalculation: ({ spec, network, prepared }) =>
      Math.min(CACHED_INPUT_BYTES, 1 + spec.length + network.length + (prepared?.length ?? 0)),
  });
  #isClosed = false;

  constructor(jobs: JobStore, threads: number, log: Logger) {
    this.#jobs = jobs;
    this.#log = log;
    this.#lifecycle = new Lifecycle(jobs, log);
    this.#pool = new ThreadPool({
      entry: TILE_THREAD,
      size: threads,
      youngObjectsMb: 48,
      idleSeconds: 300,
    });
  }

  /**
   * Safe to repeat, and does nothing for a job that has ended. It waits out an outage of the storage.
   * Any other error is counted, and thrown if the step should be tried again.
   * `onComputed` gets the seconds that a tile took, before the tile is stored.
   */
  async run(step: Step, onComputed?: OnComputed): Promise<void> {
    const { jobId, tile } = step;
    try {
      await this.#patiently(() => this.#run(step, onComputed));
    } catch (error) {
      if (this.#isClosed) throw error;
      this.#log.warn({ jobId, tile, err: error }, "tile failed");
      this.#inputs.delete(jobId);
      this.#jobs.count(TILE_FAILED);
      const failures = await this.#patiently(() => this.#jobs.countFailure(jobId, tile));
      if (failures < TILE_ATTEMPTS) throw error;
      await this.giveUp(step, error as Error);
    }
  }

  /** Fails the step's job. */
  giveUp({ jobId, tile }: Step, error: Error): Promise<void> {
    const step = tile === undefined ? "Combining the tiles" : `Tile ${tile}`;
    const message = storable(`${step} kept failing: ${error.message}`);
    return this.#patiently(() => this.#lifecycle.fail(jobId, { code: "tile_failed", message }));
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#pool.close();
  }

  async #patiently<T>(task: () => Promise<T>): Promise<T> {
    for (let tries = 0; ; tries++) {
      try {
        return await task();
      } catch (error) {
        const isOutage = error instanceof ServiceError && error.code === "storage_unavailable";
        if (!isOutage || this.#isClosed) throw error;
        if (tries === 0) this.#log.warn({ reason: error.message }, "a tile is waiting for Redis");
        await sleep(OUTAGE_PAUSE_MS);
      }
    }
  }

  async #run({ jobId, tile }: Step, onComputed?: OnComputed): Promise<void> {
    // Asked together, because a small tile takes less time than its trips to the storage.
    const [job, input] = await Promise.all([
      this.#jobs.start(jobId),
      tile === undefined ? undefined : this.#inputOf(jobId),
    ]);
    if (!job) return;
    if (job.rowsDone >= job.rows) return this.#conclude(job);
    // A parent that runs early has lost some of its tiles, and the sweeper queues them again.
    if (tile === undefined || !input) return;

    const { bytes, seconds } = await this.#pool.run("tile", { job, input, tile });
    onComputed?.(seconds);
    const stored = await this.#patiently(() => this.#jobs.storeTile(job, tile, bytes));
    if (!stored) return;
    this.#log.debug({ jobId, tile, seconds }, "tile stored");
    this.#jobs.count(tileStored(cellsOfTile(job, tile), seconds));
    // The parent would do this too, but only after waiting in the queue.
    if (stored.rowsDone === stored.rows) await this.#conclude(stored);
  }

  /** Once every tile has been stored: completes the job if they are all still there. */
  async #conclude(job: Job): Promise<void> {
    const sizes = await this.#jobs.tileSizes(job);
    const missing = [...sizes.keys()].filter((tile) =>
      isDocument(job) ? sizes[tile] === 0 : !cellWidth(job, tile, sizes[tile]),
    );
    if (missing.length > 0) return this.#mend(job, missing);
    if (!isDocument(job)) return this.#lifecycle.complete(job.id);

    const tiles: Uint8Array[] = [];
    for (const [tile, size] of sizes.entries()) {
      tiles.push(await this.#jobs.readTile(job, tile, 0, size));
      if (tiles[tile].length !== size) return this.#mend(job, [tile]);
    }
    const input = await this.#inputOf(job.id);
    if (!input) return;
    await this.#lifecycle.complete(job.id, await this.#pool.run("combine", { job, input, tiles }));
  }

  async #mend(job: Job, missing: number[]): Promise<void> {
    // Another worker may have completed a document meanwhile, which drops its tiles.
    if (!(await this.#jobs.start(job.id))) return;
    if (!(await this.#jobs.redoTiles(job, missing))) {
      return this.#lifecycle.lose(job.id, `Tile ${missing[0]} of the result`);
    }
    this.#log.warn({ jobId: job.id, tiles: missing.length }, "computing lost tiles again");
  }

  /** Fails the job if its input has gone before it ended. */
  async #inputOf(id: string): Promise<JobInput | undefined> {
    const cached = this.#inputs.get(id);
    if (cached) return cached;
    const stored = await this.#jobs.input(id);
    if (!stored) {
      if (await this.#jobs.start(id)) await this.#lifecycle.lose(id, "The job's input");
      return undefined;
    }
    const { spec, network, prepared } = stored;
    const input = { spec, network: shared(network), prepared: prepared && shared(prepared) };
    this.#inputs.set(id, input);
    return input;
  }
}

/** In memory that goes to a thread with each tile without being copied. */
function shared(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}
