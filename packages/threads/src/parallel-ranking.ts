import type { ClosureHarm, ExpandOptions, Network, RankOptions } from "@aten-transit/core";
import { listClosures, worstFirst } from "@aten-transit/core/demand";
import { mapOnThreads } from "./map.js";
import type { RankSetup, RankTasks } from "./rank-thread.js";

/** Closures differ much in cost, so each thread takes many small pieces. */
const PIECES_PER_THREAD = 64;

/** As `rankClosures`, with the closures shared among worker threads. */
export async function parallelRanking(
  network: Network,
  { threads, onProgress, ...options }: ExpandOptions & RankOptions & { threads: number },
): Promise<ClosureHarm[]> {
  const closures = listClosures(network, options.close);
  const size = Math.ceil(closures.length / threads / PIECES_PER_THREAD) || 1;
  const pieces = Array.from({ length: Math.ceil(closures.length / size) }, (_, piece) =>
    closures.slice(piece * size, (piece + 1) * size),
  );
  const workerData: RankSetup = { options, network: JSON.stringify(network) };
  const entry = new URL("../dist/rank-thread.js", import.meta.url);
  const rows: ClosureHarm[] = [];
  for await (const piece of mapOnThreads<RankTasks>(pieces, { entry, workerData, threads })) {
    rows.push(...piece);
    onProgress?.(rows.length, closures.length);
  }
  return worstFirst(rows);
}
