const ENOUGH_SECONDS = 5;
/** Enough that the median of a task of a millisecond is past its warming up. */
const MOST_RUNS = 401;

export async function secondsTaken(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

/** Repeats a measurement until it has used a few seconds. */
export async function medianSeconds(
  measure: () => Promise<number>,
  leastRuns = 1,
): Promise<number> {
  const runs: number[] = [];
  let total = 0;
  while (runs.length < leastRuns || (total < ENOUGH_SECONDS && runs.length < MOST_RUNS)) {
    runs.push(await measure());
    total += runs[runs.length - 1];
  }
  return median(runs);
}

/** A child's peak memory starts at its parent's size, so a small shell has to stand between. */
export function viaShell(command: string, args: string[]): [string, string[]] {
  return ["sh", ["-c", '"$@"; exit', "sh", command, ...args]];
}
