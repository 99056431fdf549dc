/** Below this many cells, starting threads takes longer than the matrix. */
const CELLS_WORTH_THREADS = 10_000_000;

/** A thread expands its own copy of the network, which takes about as long as this many cells. */
const CELLS_PER_THREAD = 25_000_000;

/** Every core, but no more threads than have work enough to repay their time and memory. */
export function defaultThreads(cells: number, cores: number): number {
  if (cells < CELLS_WORTH_THREADS) return 1;
  return Math.min(cores, Math.max(2, Math.round(cells / CELLS_PER_THREAD)));
}
