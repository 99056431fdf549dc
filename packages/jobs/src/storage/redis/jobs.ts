import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import type { Counts } from "../../tiles/statistics.js";
import type { Ending, JobStore, Page, PageRequest } from "../backend.js";
import type { Job, JobInput, Labels, NewJob, Packed } from "../records.js";
import { tooManyJobs } from "../refusals.js";
import type { Database } from "./database.js";
import type { Flows } from "./flows.js";
import { type Room, tileRoom } from "./room.js";
import { RedisTiles } from "./tiles.js";

interface Parts {
  db: Database;
  flows: Flows;
  room: Room;
  settings: Settings;
  log: Logger;
}

/**
 * Our record of a job is the truth, and its flow only gets the work done. They cannot change in
 * one step, so the record goes first, and the sweeper mends a flow that failed to follow it.
 */
export class RedisJobs implements JobStore {
  readonly #db: Database;
  readonly #flows: Flows;
  readonly #room: Room;
  readonly #tiles: RedisTiles;
  readonly #settings: Settings;
  readonly #log: Logger;

  constructor({ db, flows, room, settings, log }: Parts) {
    this.#db = db;
    this.#flows = flows;
    this.#room = room;
    this.#tiles = new RedisTiles(db);
    this.#settings = settings;
    this.#log = log;
  }

  async create(request: NewJob, { spec, network, prepared }: JobInput): Promise<Job> {
    const { maxJobs, jobTimeoutSeconds } = this.#settings;
    const { json, isNew } = await this.#room.admit(
      "createJob",
      { job: request, maxJobs, tileRoom: tileRoom(request), timeoutMs: jobTimeoutSeconds * 1000 },
      prepared ? [spec, network, prepared] : [spec, network],
      () => tooManyJobs(this.#settings),
    );
    const job = mend(JSON.parse(json));
    if (isNew) await this.#orLeaveToSweeper(job.id, this.#flows.add(job));
    return job;
  }

  async get(id: string): Promise<Job | undefined> {
    return (await this.#getJobs({ ids: [id] }))[0];
  }

  async byIdempotencyKey(idempotencyKey: string): Promise<Job | undefined> {
    return (await this.#getJobs({ idempotencyKey }))[0];
  }

  async list(owner: string, kind: string | undefined, page: PageRequest): Promise<Page<Job>> {
    const list = kind ? this.#db.key("kindList", owner, kind) : this.#db.key("jobList", owner);
    const { items: ids, next } = await this.#db.page(list, page);
    return { items: await this.#getJobs({ ids }), next };
  }

  async spec(id: string): Promise<Packed<Labels> | undefined> {
    const key = this.#db.key("input", id);
    return (await this.#db.send((client) => client.hgetBuffer(key, "spec"))) ?? undefined;
  }

  async document(id: string): Promise<Packed<unknown> | undefined> {
    const key = this.#db.key("input", id);
    return (await this.#db.send((client) => client.hgetBuffer(key, "document"))) ?? undefined;
  }

  async input(id: string): Promise<JobInput | undefined> {
    const key = this.#db.key("input", id);
    const [spec, network, prepared] = await this.#db.send((client) =>
      client.hmgetBuffer(key, "spec", "network", "prepared"),
    );
    return spec && network ? { spec, network, prepared: prepared ?? undefined } : undefined;
  }

  async start(id: string): Promise<Job | undefined> {
    return parseJob(await this.#db.script("startJob", { id }));
  }

  async storeTile(job: Job, tile: number, bytes: Uint8Array): Promise<Job | undefined> {
    return parseJob(await this.#tiles.store(job, tile, bytes));
  }

  redoTiles(job: Job, tiles: number[]): Promise<boolean> {
    return this.#tiles.forget(job, tiles);
  }

  /** Gives a job whose flow has gone a new one, for the tiles that it still needs. */
  async requeue(job: Job): Promise<void> {
    await this.#flows.add(job, await this.#tiles.unstored(job));
  }

  tileSizes(job: Job): Promise<number[]> {
    return this.#tiles.sizes(job);
  }

  readTile(job: Job, tile: number, start: number, end: number): Promise<Uint8Array> {
    return this.#tiles.read(job, tile, start, end);
  }

  async countFailure(id: string, tile: number | undefined): Promise<number> {
    const args = { id, field: `failed:${tile ?? "all"}`, amount: 1 };
    return (await this.#db.script<number | null>("tally", args)) ?? Infinity;
  }

  async end(id: string, ending: Ending): Promise<Job | undefined> {
    const { document, ...outcome } = { document: undefined, ...ending };
    const binary = document ? [document] : [];
    const job = parseJob(await this.#db.script("endJob", { id, ...outcome }, ...binary));
    if (job && job.status !== "completed") await this.#orLeaveToSweeper(id, this.retire(id, job));
    return job;
  }

  async remove(id: string): Promise<void> {
    const job = parseJob(await this.#db.script("removeJob", { id }));
    // Tiles on a node that cannot be reached now still go when they expire.
    if (job) await this.#orLeaveToSweeper(id, this.#tiles.settleAway(job, true));
    await this.#orLeaveToSweeper(id, this.retire(id));
  }

  count(increments: Counts): void {
    this.#db.script("count", increments).catch((error) => {
      this.#log.warn({ err: error }, "could not update the metrics");
    });
  }

  /** Tidies up after a job that has ended, and then takes it off the sweeper's round. */
  async retire(id: string, job?: Job): Promise<void> {
    if (job) await this.#tiles.settleAway(job);
    if (await this.#flows.remove(id)) await this.#db.script("retireJob", { id });
  }

  async #getJobs(which: { ids: string[] } | { idempotencyKey: string }): Promise<Job[]> {
    const found = await this.#db.script<string[]>("getJobs", which);
    return found.map((json) => mend(JSON.parse(json)));
  }

  async #orLeaveToSweeper(jobId: string, change: Promise<void>): Promise<void> {
    await change.catch((error) => {
      this.#log.warn({ jobId, err: error }, "could not update the job's flow yet");
    });
  }
}

export function parseJob(json: string | null): Job | undefined {
  return json ? mend(JSON.parse(json)) : undefined;
}

/** Lua writes an empty list as an empty object. */
function mend(job: Job): Job {
  return Array.isArray(job.measures) ? job : { ...job, measures: [] };
}
