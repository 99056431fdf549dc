import type { Counts } from "../tiles/statistics.js";
import type {
  Failure,
  Job,
  JobInput,
  Labels,
  NewJob,
  Packed,
  Upload,
  UploadContent,
  UploadRecord,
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

/** The uploads of one type. */
export interface UploadStore<Entry extends UploadRecord = UploadRecord> {
  /** Stores the upload unless the owner has it. Throws if there are too many, or is no room. */
  add(owner: string, upload: Upload<Entry>): Promise<{ record: Entry; isNew: boolean }>;
  get(owner: string, id: string): Promise<Entry | undefined>;
  content(owner: string, id: string): Promise<UploadContent | undefined>;
  list(owner: string, page: PageRequest): Promise<Page<Entry>>;
  remove(owner: string, id: string): Promise<boolean>;
}

export type Ending =
  /** A document takes the place of the tiles that it was combined from. */
  | { status: "completed"; document?: Packed<unknown> }
  | { status: "cancelled" }
  | { status: "failed"; failure: Failure };

/** Every method that changes a job is atomic, and safe to repeat. */
export interface JobStore {
  /**
   * Reserves room for the result and queues the tiles; or returns the owner's earlier job with
   * the same idempotency key. Throws `too_many_jobs`, `quota_exceeded` or `storage_full`.
   */
  create(job: NewJob, input: JobInput): Promise<Job>;
  /** Undefined from the moment that the job expires. */
  get(id: string): Promise<Job | undefined>;
  byIdempotencyKey(key: string): Promise<Job | undefined>;
  list(owner: string, kind: string | undefined, page: PageRequest): Promise<Page<Job>>;
  spec(id: string): Promise<Packed<Labels> | undefined>;
  document(id: string): Promise<Packed<unknown> | undefined>;
  input(id: string): Promise<JobInput | undefined>;
  /** Marks the job running. Undefined if it has ended, so that the tile is not worth computing. */
  start(id: string): Promise<Job | undefined>;
  /** The job as it now is. Undefined if the tile has been stored before, or its job has ended. */
  storeTile(job: Job, tile: number, bytes: Uint8Array): Promise<Job | undefined>;
  /** Notes that a tile, or else the conclusion, has thrown. Gives how often it has. */
  countFailure(id: string, tile: number | undefined): Promise<number>;
  /** Has tiles that were stored, and have gone, computed again. False if that is no remedy. */
  redoTiles(job: Job, tiles: number[]): Promise<boolean>;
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
  /** Adds to the metrics. Nothing waits for that, and it never throws. */
  count(increments: Counts): void;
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

/** Where uploads and jobs are kept, and how tiles reach whatever computes them. */
export interface Backend {
  mode: "embedded" | "redis";
  uploads<Entry extends UploadRecord>(type: string): UploadStore<Entry>;
  jobs: JobStore;
  /** Throws `storage_unavailable` unless requests can be served. */
  ping(): Promise<void>;
  usage(): Promise<Usage>;
  close(): Promise<void>;
}
