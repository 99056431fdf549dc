import type { Settings } from "../../settings/settings.js";
import { rowsOfTile, tileCount, worstTileBytes } from "../../tiles/shape.js";
import type { Counts } from "../../tiles/statistics.js";
import type { Ending, JobStore, Page, PageRequest } from "../backend.js";
import type { Job, JobInput, Labels, NewJob, Packed } from "../records.js";
import { isUnfinished } from "../records.js";
import { tooManyJobs } from "../refusals.js";
import { Listing } from "./listing.js";
import type { Room } from "./room.js";

/** Charged for each job's record, so that the number of records is bounded too. */
const RECORD_BYTES = 1024;

interface Entry {
  /** Replaced, never changed, so that a reader's copy stays as it was read. */
  job: Job;
  spec?: Packed<Labels>;
  input?: JobInput;
  document?: Packed<unknown>;
  tiles: Map<number, Uint8Array>;
  failures: Map<number | undefined, number>;
}

export class MemoryJobs implements JobStore {
  readonly counts: Counts = {};
  /** Told of each new job. */
  onCreate: (job: Job) => void = () => {};
  readonly #entries = new Listing<Entry>();
  readonly #idempotencyKeys = new Map<string, string>();
  readonly #room: Room;
  readonly #settings: Settings;

  constructor(room: Room, settings: Settings) {
    this.#room = room;
    this.#settings = settings;
  }

  async create(request: NewJob, input: JobInput): Promise<Job> {
    const key = request.idempotency?.key;
    const earlier = key && this.#withKey(key);
    if (earlier) return earlier;
    const unfinished = this.filter((job) => job.owner === request.owner && isUnfinished(job));
    if (unfinished.length >= this.#settings.maxJobs) throw tooManyJobs(this.#settings);

    const createdAt = Date.now();
    const deadline = createdAt + this.#settings.jobTimeoutSeconds * 1000;
    const expiresAt = deadline + request.ttlMs;
    const job: Job = { ...request, status: "queued", rowsDone: 0, createdAt, deadline, expiresAt };
    const entry: Entry = { job, spec: input.spec, input, tiles: new Map(), failures: new Map() };
    this.#room.claim(job.owner, usedBy(entry), reservedFor(entry));
    this.#entries.add(job.id, entry);
    if (key) this.#idempotencyKeys.set(key, job.id);
    this.onCreate(job);
    return job;
  }

  /** Expired jobs included. */
  filter(isWanted: (job: Job) => boolean): Job[] {
    return this.#entries.filter(({ job }) => isWanted(job)).map(({ job }) => job);
  }

  async get(id: string): Promise<Job | undefined> {
    return this.#current(id);
  }

  async byIdempotencyKey(key: string): Promise<Job | undefined> {
    return this.#withKey(key);
  }

  async list(owner: string, kind: string | undefined, page: PageRequest): Promise<Page<Job>> {
    const isListed = ({ job }: Entry): boolean =>
      job.owner === owner && job.kind === kind && !hasExpired(job);
    const { items, next } = this.#entries.page(isListed, page);
    return { items: items.map(({ job }) => job), next };
  }

  async spec(id: string): Promise<Packed<Labels> | undefined> {
    return this.#entries.get(id)?.spec;
  }

  async document(id: string): Promise<Packed<unknown> | undefined> {
    return this.#entries.get(id)?.document;
  }

  async input(id: string): Promise<JobInput | undefined> {
    return this.#entries.get(id)?.input;
  }

  async start(id: string): Promise<Job | undefined> {
    const entry = this.#entries.get(id);
    if (!entry || !isUnfinished(entry.job)) return undefined;
    entry.job = { ...entry.job, status: "running" };
    return entry.job;
  }

  async storeTile({ id }: Job, tile: number, bytes: Uint8Array): Promise<Job | undefined> {
    const entry = this.#entries.get(id);
    if (!entry || !isUnfinished(entry.job) || entry.tiles.has(tile)) return undefined;
    const rows = rowsOfTile(entry.job, tile);
    entry.tiles.set(tile, bytes);
    entry.job = { ...entry.job, rowsDone: entry.job.rowsDone + rows };
    this.#room.change(entry.job.owner, bytes.length, -worstTileBytes(entry.job, tile));
    return entry.job;
  }

  async countFailure(id: string, tile: number | undefined): Promise<number> {
    const failures = this.#entries.get(id)?.failures;
    return failures?.set(tile, (failures.get(tile) ?? 0) + 1).get(tile) ?? Infinity;
  }

  /** Nothing here loses a tile. */
  async redoTiles(): Promise<boolean> {
    return false;
  }

  async tileSizes(job: Job): Promise<number[]> {
    const tiles = this.#entries.get(job.id)?.tiles;
    return Array.from({ length: tileCount(job) }, (_, tile) => tiles?.get(tile)?.length ?? 0);
  }

  async readTile({ id }: Job, tile: number, start: number, end: number): Promise<Uint8Array> {
    return this.#entries.get(id)?.tiles.get(tile)?.subarray(start, end) ?? new Uint8Array();
  }

  async end(id: string, ending: Ending): Promise<Job | undefined> {
    const entry = this.#entries.get(id);
    if (!entry || !canEnd(entry.job, ending)) return undefined;
    this.#room.change(entry.job.owner, -usedBy(entry), -reservedFor(entry));
    const expiresAt = Date.now() + entry.job.ttlMs;
    const { document, ...outcome } = { document: undefined, ...ending };
    entry.job = { ...entry.job, ...outcome, expiresAt };
    entry.input = undefined;
    entry.document = document;
    if (ending.status !== "completed" || document) {
      entry.spec = undefined;
      entry.tiles.clear();
    }
    this.#room.change(entry.job.owner, usedBy(entry));
    return entry.job;
  }

  async remove(id: string): Promise<void> {
    const entry = this.#entries.get(id);
    if (!entry || isUnfinished(entry.job)) return;
    this.#entries.delete(id);
    this.#room.change(entry.job.owner, -usedBy(entry));
    const key = entry.job.idempotency?.key;
    if (key && this.#idempotencyKeys.get(key) === id) this.#idempotencyKeys.delete(key);
  }

  count(increments: Counts): void {
    for (const [name, amount] of Object.entries(increments)) {
      this.counts[name] = (this.counts[name] ?? 0) + amount;
    }
  }

  #current(id: string): Job | undefined {
    const job = this.#entries.get(id)?.job;
    return job && !hasExpired(job) ? job : undefined;
  }

  #withKey(key: string): Job | undefined {
    const id = this.#idempotencyKeys.get(key);
    return id === undefined ? undefined : this.#current(id);
  }
}

export function hasExpired(job: Job): boolean {
  return !isUnfinished(job) && job.expiresAt <= Date.now();
}

function canEnd(job: Job, ending: Ending): boolean {
  const isLoss = ending.status === "failed" && ending.failure.code === "data_lost";
  return isUnfinished(job) || (job.status === "completed" && isLoss);
}

function usedBy({ spec, input, document, tiles }: Entry): number {
  const parts = [spec, input?.network, input?.prepared, document, ...tiles.values()];
  return parts.reduce((sum, part) => sum + (part?.length ?? 0), RECORD_BYTES);
}

function reservedFor({ job, tiles }: Entry): number {
  let bytes = 0;
  for (let tile = 0; isUnfinished(job) && tile < tileCount(job); tile++) {
    if (!tiles.has(tile)) bytes += worstTileBytes(job, tile);
  }
  return bytes;
}
