import type { Logger } from "../../settings/logger.js";
import { TileRunner } from "../../tiles/runner.js";
import { OVERHEAD_SECONDS, Turns } from "../../tiles/turns.js";
import type { JobStore } from "../backend.js";
import { isUnfinished, type Job } from "../records.js";

/** What BullMQ and the workers do for Redis: runs every job's tiles, each in its turn. */
export class Scheduler {
  readonly #jobs: JobStore;
  readonly #runner: TileRunner;
  readonly #slots: number;
  readonly #turns = new Turns();
  #active = 0;
  #isClosed = false;

  constructor(jobs: JobStore, threads: number, log: Logger) {
    this.#jobs = jobs;
    this.#runner = new TileRunner(jobs, threads, log);
    this.#slots = threads;
  }

  get activeTiles(): number {
    return this.#active;
  }

  get waitingTiles(): number {
    return this.#turns.waitingTiles;
  }

  add(job: Job): void {
    this.#turns.add(job);
    this.#fillSlots();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#runner.close();
  }

  #fillSlots(): void {
    while (this.#active < this.#slots && !this.#isClosed) {
      const next = this.#turns.take();
      if (!next) return;
      this.#active++;
      void this.#run(next.job, next.tile);
    }
  }

  async #run(job: Job, tile: number): Promise<void> {
    await this.#attempt(job, tile);
    const current = await this.#jobs.get(job.id);
    if (!current || !isUnfinished(current)) this.#turns.remove(job);
    this.#active--;
    this.#fillSlots();
  }

  /** A step that keeps throwing fails its job, and after that it does nothing. */
  async #attempt(job: Job, tile: number): Promise<void> {
    await this.#runner
      .run({ jobId: job.id, tile }, (took) => this.#turns.charge(job, OVERHEAD_SECONDS + took))
      .catch(() => (this.#isClosed ? undefined : this.#attempt(job, tile)));
  }
}
