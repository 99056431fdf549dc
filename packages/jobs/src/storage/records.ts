import type { Measure, Network, Scenario, WaitMode } from "@aten-transit/core";
import type { ImportReport } from "@aten-transit/loader";

// Everything here is stored in Redis as JSON, and so is part of the layout: add optional fields
// freely, but change or remove one only with a new layout version. Times are epoch milliseconds.

export interface NetworkRecord {
  /** A hash of the network's content. */
  id: string;
  name?: string;
  stations: number;
  lines: number;
  sections: number;
  createdAt: number;
}

/** A value as gzipped JSON: small in Redis, and cheap to hand to a thread. */
export type Packed<T> = Uint8Array & { readonly holds?: T };

export interface NetworkContent {
  network: Packed<Network>;
  report: Packed<ImportReport>;
}

/** What, besides the network, decides the graph. */
export interface GraphOptions {
  wait?: WaitMode;
  transferPenalty?: number;
  scenario?: Scenario;
}

/** A request for a matrix with its stations resolved to ids. */
export interface JobSpec extends GraphOptions {
  origins: string[];
  destinations: string[];
  /** The id and name of each of those stations that has a name. */
  names: [id: string, name: string][];
  maxTime?: number;
}

/** A job has its own copy of the network, so that deleting the network cannot harm it. */
export interface JobInput {
  spec: Packed<JobSpec>;
  network: Packed<Network>;
}

export const JOB_STATUSES = ["queued", "running", "completed", "failed", "cancelled"] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export const FAILURE_CODES = ["tile_failed", "data_lost", "timed_out"] as const;

export interface Failure {
  code: (typeof FAILURE_CODES)[number];
  message: string;
}

export interface NewJob {
  id: string;
  owner: string;
  networkId: string;
  rows: number;
  columns: number;
  measures: Measure[];
  rowsPerTile: number;
  /** How long the job is kept once it has ended. */
  ttlMs: number;
  /** A hash of the client's Idempotency-Key, and one of the request that came with it. */
  idempotency?: { key: string; request: string };
}

export interface Job extends NewJob {
  status: JobStatus;
  /** Origins whose tiles are stored. */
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
