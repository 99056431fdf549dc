import type { Job } from "../storage/records.js";

/**
 * Running totals by name. The backend keeps them, so that any API process can report the work of
 * every worker, and workers need no port of their own.
 */
export type Counts = Record<string, number>;

const BUCKET_SECONDS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, Infinity];

type Timing = "tile" | "job";

export interface Histogram {
  /** Cumulative, ending with the bucket at infinity. */
  buckets: { upTo: number; count: number }[];
  sum: number;
}

export interface Totals {
  cells: number;
  tileFailures: number;
  jobs: Record<"completed" | "failed" | "cancelled", number>;
  tileSeconds: Histogram;
  jobSeconds: Histogram;
}

export const TILE_FAILED: Counts = { "tiles:failed": 1 };

export function tileStored(cells: number, seconds: number): Counts {
  return { cells, ...timed("tile", seconds) };
}

export function jobEnded({ status, createdAt }: Job): Counts {
  const seconds = Math.max(0, Date.now() - createdAt) / 1000;
  return { [`jobs:${status}`]: 1, ...(status === "completed" && timed("job", seconds)) };
}

function timed(timing: Timing, seconds: number): Counts {
  const bucket = BUCKET_SECONDS.find((upTo) => seconds <= upTo);
  return { [`${timing}-seconds:${bucket}`]: 1, [`${timing}-seconds:sum`]: seconds };
}

export function readTotals(counts: Counts): Totals {
  const total = (name: string): number => counts[name] ?? 0;
  const histogram = (timing: Timing): Histogram => {
    let count = 0;
    const buckets = BUCKET_SECONDS.map((upTo) => {
      count += total(`${timing}-seconds:${upTo}`);
      return { upTo, count };
    });
    return { buckets, sum: total(`${timing}-seconds:sum`) };
  };
  return {
    cells: total("cells"),
    tileFailures: total("tiles:failed"),
    jobs: {
      completed: total("jobs:completed"),
      failed: total("jobs:failed"),
      cancelled: total("jobs:cancelled"),
    },
    tileSeconds: histogram("tile"),
    jobSeconds: histogram("job"),
  };
}
