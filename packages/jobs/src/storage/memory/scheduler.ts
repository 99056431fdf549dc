import type { Logger } from "../../settings/logger.js";
import { type Step, TILE_ATTEMPTS, TileRunner } from "../../tiles/runner.js";
import { tileCount } from "../../tiles/shape.js";
import type { JobStore } from "../backend.js";
import { isUnfinished, type Job } from "../records.js";

interface Flow {
  jobId: string;
  tiles: number;
  started: number;
  finished: number;
}

/** What BullMQ and the workers do for Redis: runs every job's tiles, the earliest tiles first. */
export class Scheduler {
  readonly #jobs: JobStore;
  readonly #runner: TileRunner;
  readonly #slots: number;
  /** The jobs that have tiles still to start, oldest first. */
  readonly #flows = new Set<Flow>();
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
    return [...this.#flows].reduce((sum, { tiles, started }) => sum + tiles - started, 0);
  }

  add(job: Job): void {
    this.#flows.add({ jobId: job.id, tiles: tileCount(job), started: 0, finished: 0 });
    this.#fillSlots();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#flows.clear();
    await this.#runner.close();
  }

  #fillSlots(): void {
    while (this.#active < this.#slots && this.#flows.size > 0) {
      const flow = [...this.#flows].reduce((a, b) => (b.started < a.started ? b : a));
      const tile = flow.started++;
      if (flow.started === flow.tiles) this.#flows.delete(flow);
      this.#active++;
      void this.#run(flow, tile);
    }
  }

  async #run(flow: Flow, tile: number): Promise<void> {
    await this.#attempt({ jobId: flow.jobId, tile });
    if (++flow.finished === flow.tiles) await this.#attempt({ jobId: flow.jobId });
    const job = await this.#jobs.get(flow.jobId);
    if (!job || !isUnfinished(job)) this.#flows.delete(flow);
    this.#active--;
    this.#fillSlots();
  }

  async #attempt(step: Step): Promise<void> {
    for (let attempt = 1; attempt <= TILE_ATTEMPTS && !this.#isClosed; attempt++) {
      try {
        return await this.#runner.run(step);
      } catch (error) {
        if (this.#isClosed) return;
        await this.#runner.reportFailure(step, error as Error, attempt === TILE_ATTEMPTS);
      }
    }
  }
}
