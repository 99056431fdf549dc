import { availableParallelism } from "node:os";
import { ThreadPool } from "./pool.js";
import type { Tasks } from "./serve.js";

/** Results that may be finished and unread: enough to keep every thread busy, and no more. */
const SPARE_RESULTS = 2;

interface MapOptions {
  /** A built `NAME-thread.js`. */
  entry: URL;
  /** What every piece needs, sent once to each thread. */
  workerData: unknown;
  /** One for each core by default. */
  threads?: number;
}

/**
 * The result of an entry's `piece` task for each piece, in order, computed a few pieces ahead of
 * the reader. The threads end when the reader stops.
 */
export async function* mapOnThreads<T extends Tasks & { piece(input: never): unknown }>(
  pieces: Iterable<Parameters<T["piece"]>[0]>,
  { entry, workerData, threads = availableParallelism() }: MapOptions,
): AsyncGenerator<Awaited<ReturnType<T["piece"]>>> {
  const pool = new ThreadPool<T>({ entry, workerData, size: threads });
  const ahead: Promise<Awaited<ReturnType<T["piece"]>>>[] = [];
  try {
    for (const piece of pieces) {
      const result = pool.run("piece", piece);
      // A failure is thrown when its turn comes, if the reader is still there.
      result.catch(() => {});
      ahead.push(result);
      if (ahead.length >= threads + SPARE_RESULTS) yield* ahead.splice(0, 1);
    }
    yield* ahead;
  } finally {
    await pool.close();
  }
}
