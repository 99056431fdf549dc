import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Matrix, Measure, Network, WaitMode } from "@aten-transit/core";
import { StationFinder } from "@aten-transit/core/text";
import type { BlockSetup, BlockTasks } from "./block-thread.js";
import { ThreadPool } from "./threads/pool.js";
import { rowsPerTile } from "./tiling.js";

const BLOCK_CELLS = 1_000_000;

/** Blocks that may be finished and unread: enough to keep every thread busy, and no more. */
const SPARE_BLOCKS = 2;

/** A thread's garbage comes once, as it expands. V8's usual room for it would be a third of its memory. */
const resourceLimits = { maxYoungGenerationSizeMb: 6 };

export interface BlockOptions {
  wait?: WaitMode;
  transferPenalty?: number;
  origins: readonly string[];
  destinations: readonly string[];
  measures?: readonly Measure[];
  maxTime?: number;
  /** One for each core by default. */
  threads?: number;
}

/**
 * A matrix as consecutive blocks of rows, computed on worker threads a few blocks ahead of the
 * reader. The threads end when the reader stops.
 */
export async function* parallelBlocks(
  network: Network,
  { threads = availableParallelism(), origins: originNames, ...options }: BlockOptions,
): AsyncGenerator<Matrix> {
  const finder = new StationFinder(network.stations);
  const idOf = (name: string): string => network.stations[finder.indexOf(name)].id;
  const origins = originNames.map(idOf);
  const destinations = options.destinations.map(idOf);
  const rows = rowsPerTile(destinations.length * (options.measures?.length ?? 1), BLOCK_CELLS);

  const workerData: BlockSetup = { ...options, destinations, network: JSON.stringify(network) };
  const pool = new ThreadPool<BlockTasks>({
    start: () =>
      new Worker(new URL("../dist/block-thread.js", import.meta.url), {
        workerData,
        resourceLimits,
      }),
    size: threads,
  });
  const compute = async (origins: string[]): Promise<Matrix> => ({
    origins,
    destinations,
    ...(await pool.run("block", origins)),
  });

  const ahead: Promise<Matrix>[] = [];
  try {
    for (let first = 0; first < origins.length; first += rows) {
      const block = compute(origins.slice(first, first + rows));
      // A failure is thrown when its turn comes, if the reader is still there.
      block.catch(() => {});
      ahead.push(block);
      if (ahead.length >= threads + SPARE_BLOCKS) yield* ahead.splice(0, 1);
    }
    yield* ahead;
  } finally {
    await pool.close();
  }
}
