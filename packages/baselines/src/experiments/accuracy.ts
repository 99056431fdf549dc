import { type Graph, type Journey, shortestPath, UNREACHABLE } from "@aten-transit/core";
import { penalisedSecondsOf } from "@aten-transit/core/engine";
import { findJourney } from "../method.js";
import type { Search } from "../methods/search.js";
import type { Pair } from "./sampling.js";

/** A pair that a method gets wrong. A journey is null where there is none, or none was found. */
export interface WrongPair {
  from: string;
  to: string;
  found: Journey | null;
  exact: Journey | null;
}

export interface Accuracy {
  /** Pairs with a time below the exact one, counting journeys found where there are none. */
  tooShort: number;
  /** Pairs with a time above the exact one, counting journeys missed. */
  tooLong: number;
  /** The largest error, either way, among the pairs that have both times. */
  worstErrorSeconds: number;
  /** The pair with the largest error; a journey missed or made up is the largest of all. */
  worst: WrongPair | null;
}

/** `exact` is the matrix from these origins to every station. */
export function measureAccuracy(
  graph: Graph,
  search: Search,
  origins: readonly number[],
  exact: Uint32Array,
): Accuracy {
  const { stations } = graph.network;
  const accuracy: Accuracy = { tooShort: 0, tooLong: 0, worstErrorSeconds: 0, worst: null };
  let worstPair: Pair | undefined;
  let largestError = 0;
  for (const [row, origin] of origins.entries()) {
    search.explore(origin);
    for (let destination = 0; destination < stations.length; destination++) {
      const cell = exact[row * stations.length + destination];
      const truth = cell === UNREACHABLE ? Number.POSITIVE_INFINITY : cell;
      const found = penalisedSecondsOf(search.weightTo(destination));
      if (found === truth) continue;
      accuracy[found < truth ? "tooShort" : "tooLong"]++;
      const error = Math.abs(found - truth);
      if (Number.isFinite(error)) {
        accuracy.worstErrorSeconds = Math.max(accuracy.worstErrorSeconds, error);
      }
      if (error > largestError) {
        largestError = error;
        worstPair = [origin, destination];
      }
    }
  }
  if (!worstPair) return accuracy;
  const [from, to] = worstPair.map((station) => stations[station].id);
  const found = findJourney(graph, search, ...worstPair);
  return { ...accuracy, worst: { from, to, found, exact: shortestPath(graph, from, to) } };
}
