import type { Measure, Network } from "@aten-transit/core";
import type { ImportReport } from "@aten-transit/loader";

// The parts of the API's answers that the page reads.

export interface NetworkSummary {
  id: string;
  name?: string;
  stations: number;
}

export interface StoredNetwork extends NetworkSummary {
  network: Network;
  report: ImportReport;
}

export interface Job {
  id: string;
  status: "queued" | "running" | "completed" | "failed" | "cancelled";
  progress: { done: number; total: number };
  error?: string;
  networkId: string;
  rows: number;
  columns: number;
  measures: Measure[];
  createdAt: string;
  expiresAt: string;
}
