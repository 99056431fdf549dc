import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import { rowsOfTile, tileCount } from "../../tiles/shape.js";
import type { Counts } from "../../tiles/statistics.js";
import type { Ending, JobStore, Page, PageRequest } from "../backend.js";
import type { Job, JobInput, Labels, NewJob, Packed } from "../records.js";
import { tooManyJobs } from "../refusals.js";
import type { Database } from "./database.js";
import type { Flows } from "./flows.js";

/**
 * Our record of a job is the truth, and its flow only gets the work done. They cannot change in
 * one step, so the record goes first, and the sweeper mends a flow that failed to follow it.
 */
export class RedisJobs implements JobStore {
  readonly #db: Database;
  readonly #flows: Flows;
  readonly #settings: Settings;
  readonly #log: Logger;

  constructor(db: Database, flows: Flows, settings: Settings, log: Logger) {
    this.#db = db;
    this.#flows = flows;
    this.#settings = settings;
    this.#log = log;
  }

  async create(request: NewJob, { spec, network, prepared }: JobInput): Promise<Job> {
    const { maxJobs, maxStoreBytes, jobTimeoutSeconds } = this.#settings;
    const { record: job, isNew } = await this.#db.admit<Job>(
      "createJob",
      { job: request, maxJobs, maxStoreBytes, timeoutMs: jobTimeoutSeconds * 1000 },
      prepared ? [spec, network, prepared] : [spec, network],
      () => tooManyJobs(this.#settings),
    );
    if (isNew) await this.#orLeaveToSweeper(job.id, this.#flows.add(job));
    return mend(job);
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

  async storeTile(job: Job, tile: number, bytes: Uint8Array): Promise<boolean> {
    const key = this.#db.key("tile", job.id, tile);
    const args = { id: job.id, tile, rows: rowsOfTile(job, tile) };
    return (await this.#db.setAndScript(key, bytes, "commitTile", args)) === 1;
  }

  tileSizes(job: Job): Promise<number[]> {
    return this.#db.script("tileSizes", { id: job.id, tiles: tileCount(job) });
  }

  readTile({ id }: Job, tile: number, start: number, end: number): Promise<Uint8Array> {
    const key = this.#db.key("tile", id, tile);
    return this.#db.send((client) => client.getrangeBuffer(key, start, end - 1));
  }

  async end(id: string, ending: Ending): Promise<Job | undefined> {
    const { document, ...outcome } = { document: undefined, ...ending };
    const binary = document ? [document] : [];
    const job = parseJob(await this.#db.script("endJob", { id, ...outcome }, ...binary));
    if (job && job.status !== "completed") await this.#orLeaveToSweeper(id, this.retire(id));
    return job;
  }

  async remove(id: string): Promise<void> {
    await this.#db.script("removeJob", { id });
    await this.#orLeaveToSweeper(id, this.retire(id));
  }

  async count(increments: Counts): Promise<void> {
    await this.#db.script("count", increments).catch((error) => {
      this.#log.warn({ err: error }, "could not update the metrics");
    });
  }

  /** Removes the flow of a job that has ended, and then takes the job off the sweeper's round. */
  async retire(id: string): Promise<void> {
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
