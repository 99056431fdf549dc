import type { Logger } from "../../settings/logger.js";
import { type Step, TileRunner } from "../../tiles/runner.js";
import { Turns } from "../../tiles/turns.js";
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
    this.#turns.charge(job, await this.#attempt({ jobId: job.id, tile }));
    const current = await this.#jobs.get(job.id);
    if (!current || !isUnfinished(current)) this.#turns.remove(job);
    this.#active--;
    this.#fillSlots();
  }

  /** A step that keeps throwing fails its job, and after that it does nothing. */
  async #attempt(step: Step): Promise<number> {
    return this.#runner.run(step).catch(() => (this.#isClosed ? 0 : this.#attempt(step)));
  }
}
