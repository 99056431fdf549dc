import type { ExpandOptions, MatrixMeasure, Network, Scenario } from "@aten-transit/core";
import type { MapOptions } from "@aten-transit/export";

// Everything here is stored in Redis as JSON, and so is part of the layout: add optional fields
// freely, but change or remove one only with a new layout version. Times are epoch milliseconds.

export interface UploadRecord {
  /** A hash of the content. */
  id: string;
  name?: string;
  createdAt: number;
}

export interface NetworkRecord extends UploadRecord {
  stations: number;
  lines: number;
  sections: number;
}

/** A value as gzipped JSON: small in Redis, and cheap to hand to a thread. */
export type Packed<T> = Uint8Array & { readonly holds?: T };

/** Both gzipped: a network file and its import report, or any other file and its options. */
export interface UploadContent {
  data: Uint8Array;
  notes: Uint8Array;
}

export interface Upload<Entry extends UploadRecord = UploadRecord> {
  record: Entry;
  content: UploadContent;
}

/** What, besides the network, decides the graph. */
export interface GraphOptions extends ExpandOptions {
  scenario?: Scenario;
}

/** The ids of a matrix's rows and columns. */
export interface Labels {
  origins: string[];
  destinations: string[];
  /** The id and name of each of those that has a name. */
  names: [id: string, name: string][];
  /** Of a matrix with one origin: its destinations, for GeoJSON. */
  map?: MapOptions;
}

/** A job has its own copy of all that it needs, so that deleting an upload cannot harm it. */
export interface JobInput {
  /** Whatever the job's kind made of the request. For a matrix, that includes its labels. */
  spec: Packed<Labels>;
  network: Packed<Network>;
  /** As V8 serialises it, which later versions of Node go on reading. */
  prepared?: Uint8Array;
}

export const JOB_STATUSES = ["queued", "running", "completed", "failed", "cancelled"] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export const FAILURE_CODES = ["tile_failed", "data_lost", "timed_out"] as const;

export interface Failure {
  code: (typeof FAILURE_CODES)[number];
  message: string;
}

/** How a job is cut into tiles. */
export interface Shape {
  rows: number;
  rowsPerTile: number;
  /** Of a matrix. A document has one column and no measures. */
  columns: number;
  measures: MatrixMeasure[];
  /** Of a document: the room to set aside for each tile. */
  tileBytes?: number;
}

export interface NewJob extends Shape {
  id: string;
  owner: string;
  /** Absent for a matrix. */
  kind?: string;
  networkId: string;
  /** What the client should know of its question, such as places that are out of reach. */
  warnings?: string[];
  /** How long the job is kept once it has ended. */
  ttlMs: number;
  /** A hash of the client's Idempotency-Key, and one of the request that came with it. */
  idempotency?: { key: string; request: string };
}

/** Consecutive tiles that are on another node of a cluster than the job's record. */
export interface TileRun {
  start: number;
  end: number;
  /** Part of their keys. */
  tag: number;
  /** The first slot of their node, when the job was accepted. */
  slot: number;
}

export interface Job extends NewJob {
  /** From the first tile on. The tiles after the last run are with the record. */
  away?: TileRun[];
  /** In Redis: of the tiles stored so far. */
  storedBytes?: number;
  status: JobStatus;
  /** Rows whose tiles are stored. */
  rowsDone: number;
  failure?: Failure;
  createdAt: number;
  /** When the job fails if it has not ended. */
  deadline: number;
  /** When every trace of the job goes. Set anew when the job ends. */
  expiresAt: number;
}

export function isUnfinished({ status }: Job): boolean {
  return status === "queued" || status === "running";
}
