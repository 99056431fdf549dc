import type { ExpandOptions, Matrix, MatrixOptions, Network } from "@aten-transit/core";
import { blockScale } from "@aten-transit/core/blocks";
import type { BlockSetup, BlockTasks } from "./block-thread.js";
import { mapOnThreads } from "./map.js";
import { rowsPerTile } from "./tiling.js";

const BLOCK_CELLS = 1_000_000;

/** The options of `expand` and of `travelTimeMatrix`, which are passed on as they are. */
interface BlockOptions extends ExpandOptions, MatrixOptions {
  /** By id. */
  origins: readonly string[];
  destinations: readonly string[];
  /** One for each core by default. */
  threads?: number;
}

/** A matrix as consecutive blocks of rows, computed on worker threads. */
export async function* parallelBlocks(
  network: Network,
  { threads, origins, ...options }: BlockOptions,
): AsyncGenerator<Matrix> {
  const destinations = [...options.destinations];
  const cells = BLOCK_CELLS * blockScale(options.depart, options.walks);
  const rows = rowsPerTile(destinations.length * (options.measures?.length ?? 1), cells);
  const pieces = Array.from({ length: Math.ceil(origins.length / rows) }, (_, piece) =>
    origins.slice(piece * rows, (piece + 1) * rows),
  );
  const workerData: BlockSetup = { options, network: JSON.stringify(network) };
  const entry = new URL("../dist/block-thread.js", import.meta.url);
  for await (const block of mapOnThreads<BlockTasks>(pieces, { entry, workerData, threads })) {
    yield { ...block, destinations };
  }
}
