import type { Job } from "../storage/records.js";
import { tileCount } from "./shape.js";

// Whose tile is next. Owners get equal shares of the threads' time. An owner's small jobs and its
// large ones each have a lane, which get half of its share while both are in use, and the jobs in a
// lane take a tile each in turn. So small jobs stay quick, and no stream of them can starve another.

export const MOST_TILES_OF_SMALL_JOB = 4;

/** A tile costs this much besides its computing, so that even the smallest is not free. */
export const OVERHEAD_SECONDS = 0.002;

/**
 * How much of its share a lane of small jobs can save up. It empties all the time, and would
 * otherwise wait behind a large tile after every pause, however little of its share it uses.
 */
export const SAVED_SECONDS = 2;

interface Waiting {
  job: Job;
  tile: number;
}

/** The rule within one process. `storage/redis/lua/turns.ts` is the same for workers. */
export class Turns {
  /** Only the lanes that have tiles waiting. */
  readonly #lanes = new Map<string, Waiting[]>();
  readonly #spent = new Map<string, number>();

  get waitingTiles(): number {
    const waiting = [...this.#lanes.values()].flat();
    return waiting.reduce((sum, { job, tile }) => sum + tileCount(job) - tile, 0);
  }

  add(job: Job): void {
    const [lane] = lanesOf(job);
    this.#spent.set(lane, this.#spentBy(lane));
    this.#set(lane, [...(this.#lanes.get(lane) ?? []), { job, tile: 0 }]);
  }

  remove(job: Job): void {
    const [lane] = lanesOf(job);
    this.#set(lane, this.#lanes.get(lane)?.filter((one) => one.job.id !== job.id) ?? []);
  }

  take(): Waiting | undefined {
    const lane = this.#leastServed();
    if (lane === undefined) return undefined;
    const [{ job, tile }, ...others] = this.#lanes.get(lane) ?? [];
    this.#set(lane, tile + 1 < tileCount(job) ? [...others, { job, tile: tile + 1 }] : others);
    return { job, tile };
  }

  charge(job: Job, seconds: number): void {
    if (this.#lanes.size === 0) return;
    const [lane, other] = lanesOf(job);
    this.#spent.set(lane, this.#spentBy(lane) + seconds * (this.#lanes.has(other) ? 2 : 1));
  }

  #leastServed(): string | undefined {
    const spent = (lane: string): number => this.#spent.get(lane) ?? 0;
    return [...this.#lanes.keys()].sort((a, b) => spent(a) - spent(b))[0];
  }

  /** A lane keeps what it has overspent, but saves up little or nothing while it is idle. */
  #spentBy(lane: string): number {
    const least = this.#spent.get(this.#leastServed() ?? lane) ?? 0;
    const saved = lane.endsWith(":small") ? SAVED_SECONDS : 0;
    return Math.max(least - saved, this.#spent.get(lane) ?? -saved);
  }

  #set(lane: string, jobs: Waiting[]): void {
    if (jobs.length > 0) this.#lanes.set(lane, jobs);
    else this.#lanes.delete(lane);
    if (this.#lanes.size === 0) this.#spent.clear();
  }
}

/** The job's lane, and its owner's other one. */
function lanesOf(job: Job): [string, string] {
  const [small, large] = [`${job.owner}:small`, `${job.owner}:large`];
  return tileCount(job) <= MOST_TILES_OF_SMALL_JOB ? [small, large] : [large, small];
}
