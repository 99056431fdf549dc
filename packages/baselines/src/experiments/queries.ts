import { penalisedSecondsOf } from "@aten-transit/core/engine";
import type { Search } from "../methods/search.js";
import type { Pair } from "./sampling.js";

const FEWEST_ROUNDS = 3;
const MOST_ROUNDS = 30;
const TIMING_BUDGET_MILLISECONDS = 2000;

/** Each pair's travel time (null for no journey) and the objects visited to find it. */
export function runQueries(
  search: Search,
  pairs: readonly Pair[],
): { seconds: number | null; visited: number }[] {
  return pairs.map(([origin, destination]) => {
    const weight = search.route(origin, destination)?.reduce((sum, step) => sum + step.weight, 0);
    const seconds = weight === undefined ? null : penalisedSecondsOf(weight);
    return { seconds, visited: search.visited };
  });
}

/**
 * The milliseconds that each search takes for each pair. The searches take turns, round after
 * round, and a query's best time counts: that leaves out the compiler's warm-up and other programs.
 */
export function timeQueries(searches: readonly Search[], pairs: readonly Pair[]): number[][] {
  const best = searches.map(() => pairs.map(() => Number.POSITIVE_INFINITY));
  const deadline = performance.now() + TIMING_BUDGET_MILLISECONDS;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (round >= FEWEST_ROUNDS && performance.now() > deadline) break;
    for (const [method, search] of searches.entries()) {
      for (const [query, [origin, destination]] of pairs.entries()) {
        const start = performance.now();
        search.route(origin, destination);
        best[method][query] = Math.min(best[method][query], performance.now() - start);
      }
    }
  }
  return best;
}
