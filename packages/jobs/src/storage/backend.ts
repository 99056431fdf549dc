import type { Counts } from "../tiles/statistics.js";
import type {
  Failure,
  Job,
  JobInput,
  JobSpec,
  NetworkContent,
  NetworkRecord,
  NewJob,
  Packed,
} from "./records.js";

export interface PageRequest {
  limit: number;
  /** The `next` of the page before. */
  before?: number;
}

/** Newest first. */
export interface Page<T> {
  items: T[];
  next?: number;
}

export interface NetworkStore {
  /** Stores the network unless the owner has it. Throws `too_many_networks` or `storage_full`. */
  add(
    owner: string,
    record: NetworkRecord,
    content: NetworkContent,
  ): Promise<{ record: NetworkRecord; isNew: boolean }>;
  get(owner: string, id: string): Promise<NetworkRecord | undefined>;
  content(owner: string, id: string): Promise<NetworkContent | undefined>;
  list(owner: string, page: PageRequest): Promise<Page<NetworkRecord>>;
  remove(owner: string, id: string): Promise<boolean>;
}

export type Ending = { status: "completed" | "cancelled" } | { status: "failed"; failure: Failure };

/** Every method that changes a job is atomic, and safe to repeat. */
export interface JobStore {
  /**
   * Reserves room for the result and queues the tiles; or returns the owner's earlier job with
   * the same idempotency key. Throws `too_many_jobs` or `storage_full`.
   */
  create(job: NewJob, input: JobInput): Promise<Job>;
  /** Undefined from the moment that the job expires. */
  get(id: string): Promise<Job | undefined>;
  byIdempotencyKey(key: string): Promise<Job | undefined>;
  list(owner: string, page: PageRequest): Promise<Page<Job>>;
  spec(id: string): Promise<Packed<JobSpec> | undefined>;
  input(id: string): Promise<JobInput | undefined>;
  /** Marks the job running. Undefined if it has ended, so that the tile is not worth computing. */
  start(id: string): Promise<Job | undefined>;
  /** False if the tile adds nothing: it has been stored before, or its job has ended. */
  storeTile(job: Job, tile: number, bytes: Uint8Array): Promise<boolean>;
  /** The length of each of the job's tiles, 0 for a missing one. */
  tileSizes(job: Job): Promise<number[]>;
  /** Comes back short if the tile has gone. */
  readTile(job: Job, tile: number, start: number, end: number): Promise<Uint8Array>;
  /**
   * Ends an unfinished job; a completed one can still fail, with `data_lost`. Any ending but
   * completion stops the remaining tiles and frees the stored ones. Undefined if nothing changed.
   */
  end(id: string, ending: Ending): Promise<Job | undefined>;
  /** Forgets a job that has ended. */
  remove(id: string): Promise<void>;
  count(increments: Counts): Promise<void>;
}

export interface Usage {
  unfinishedJobs: number;
  waitingTiles: number;
  activeTiles: number;
  usedBytes: number;
  reservedBytes: number;
  capacityBytes: number;
  counts: Counts;
}

/** Where networks and jobs are kept, and how tiles reach whatever computes them. */
export interface Backend {
  mode: "embedded" | "redis";
  networks: NetworkStore;
  jobs: JobStore;
  /** Throws `storage_unavailable` unless requests can be served. */
  ping(): Promise<void>;
  usage(): Promise<Usage>;
  close(): Promise<void>;
}
