import { ThreadPool } from "@aten-transit/threads";
import { LRUCache } from "lru-cache";
import { TILE_THREAD } from "../entries.js";
import type { Logger } from "../settings/logger.js";
import type { JobStore } from "../storage/backend.js";
import type { Job, JobInput } from "../storage/records.js";
import type { TileTasks } from "../tile-thread.js";
import { cellWidth } from "./cells.js";
import { Lifecycle } from "./lifecycle.js";
import { cellsOfTile, isDocument } from "./shape.js";
import { TILE_FAILED, tileStored } from "./statistics.js";

/** How often a tile may throw before its job fails. */
export const TILE_ATTEMPTS = 3;

/** A tile; or, without `tile`, the conclusion that follows them all. */
export interface Step {
  jobId: string;
  tile?: number;
}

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
  async run({ jobId, tile }: Step): Promise<void> {
    const job = await this.#jobs.start(jobId);
    if (job) await (tile === undefined ? this.#conclude(job) : this.#compute(job, tile));
  }

  /** Records a failed attempt. The last one fails the job. */
  async reportFailure({ jobId, tile }: Step, error: Error, isLast: boolean): Promise<void> {
    this.#log.warn({ jobId, tile, err: error }, "tile failed");
    this.#inputs.delete(jobId);
    if (isLast) {
      const step = tile === undefined ? "Combining the tiles" : `Tile ${tile}`;
      // Through UTF-8, because Lua's JSON parser refuses half of a surrogate pair.
      const message = Buffer.from(`${step} kept failing: ${error.message}`).toString();
      await this.#lifecycle.fail(jobId, { code: "tile_failed", message });
    }
    await this.#jobs.count(TILE_FAILED);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  async #compute(job: Job, tile: number): Promise<void> {
    const input = await this.#inputOf(job);
    if (!input) return;
    const { bytes, seconds } = await this.#pool.run("tile", { job, input, tile });
    if (!(await this.#jobs.storeTile(job, tile, bytes))) return;
    this.#log.debug({ jobId: job.id, tile, seconds }, "tile stored");
    await this.#jobs.count(tileStored(cellsOfTile(job, tile), seconds));
  }

  /** Once no tile is left to run: completes the job if every one of them is really there. */
  async #conclude(job: Job): Promise<void> {
    const lose = (tile: number): Promise<void> =>
      this.#lifecycle.lose(job.id, `Tile ${tile} of the result`);
    const sizes = await this.#jobs.tileSizes(job);
    if (!isDocument(job)) {
      const missing = sizes.findIndex((size, tile) => !cellWidth(job, tile, size));
      return missing < 0 ? this.#lifecycle.complete(job.id) : lose(missing);
    }

    const tiles: Uint8Array[] = [];
    for (const [tile, size] of sizes.entries()) {
      tiles.push(await this.#jobs.readTile(job, tile, 0, size));
      if (tiles[tile].length > 0) continue;
      // Another worker may have completed the job meanwhile, which drops its tiles.
      return (await this.#jobs.start(job.id)) && lose(tile);
    }
    const input = await this.#inputOf(job);
    if (!input) return;
    await this.#lifecycle.complete(job.id, await this.#pool.run("combine", { job, input, tiles }));
  }

  /** Fails the job if its input has gone before it ended. */
  async #inputOf({ id }: Job): Promise<JobInput | undefined> {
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
