import { ThreadPool } from "@aten-transit/threads";
import { LRUCache } from "lru-cache";
import { TILE_THREAD } from "../entries.js";
import type { Logger } from "../settings/logger.js";
import type { JobStore } from "../storage/backend.js";
import type { JobInput } from "../storage/records.js";
import type { TileTasks } from "../tile-thread.js";
import { rowsOfTile } from "./cells.js";
import { Lifecycle } from "./lifecycle.js";
import { TILE_FAILED, tileStored } from "./statistics.js";

/** How often a tile may throw before its job fails. */
export const TILE_ATTEMPTS = 3;

const CACHED_INPUT_BYTES = 64 * 2 ** 20;

/** Computes tiles on worker threads and stores them. The same code serves both backends. */
export class TileRunner {
  readonly #jobs: JobStore;
  readonly #log: Logger;
  readonly #lifecycle: Lifecycle;
  readonly #pool: ThreadPool<TileTasks>;
  readonly #inputs = new LRUCache<string, JobInput>({
    max: 32,
    maxSize: CACHED_INPUT_BYTES,
    sizeCalculation: ({ spec, network }) => 1 + spec.length + network.length,
  });

  constructor(jobs: JobStore, threads: number, log: Logger) {
    this.#jobs = jobs;
    this.#log = log;
    this.#lifecycle = new Lifecycle(jobs, log);
    this.#pool = new ThreadPool({
      entry: TILE_THREAD,
      size: threads,
      idleSeconds: 300,
    });
  }

  /** Safe to repeat, and does nothing for a job that has ended. */
  async run(jobId: string, tile: number): Promise<void> {
    const job = await this.#jobs.start(jobId);
    if (!job) return;
    const input = this.#inputs.get(jobId) ?? (await this.#jobs.input(jobId));
    if (!input) return this.#lifecycle.lose(jobId, "The job's input");
    this.#inputs.set(jobId, input);

    const { bytes, seconds } = await this.#pool.run("tile", { job, input, tile });
    if (!(await this.#jobs.storeTile(job, tile, bytes))) return;
    this.#log.debug({ jobId, tile, seconds }, "tile stored");
    const cells = rowsOfTile(job, tile) * job.columns * job.measures.length;
    await this.#jobs.count(tileStored(cells, seconds));
  }

  /** Records a failed attempt. The last one fails the job. */
  async reportFailure(jobId: string, tile: number, error: Error, isLast: boolean): Promise<void> {
    this.#log.warn({ jobId, tile, err: error }, "tile failed");
    this.#inputs.delete(jobId);
    if (isLast) {
      // Through UTF-8, because Lua's JSON parser refuses half of a surrogate pair.
      const message = Buffer.from(`Tile ${tile} kept failing: ${error.message}`).toString();
      await this.#lifecycle.fail(jobId, { code: "tile_failed", message });
    }
    await this.#jobs.count(TILE_FAILED);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
