import {
  AtenError,
  expand,
  inspectGraph,
  type Network,
  travelTimeMatrix,
  type WaitMode,
} from "@aten-transit/core";
import { checkWholeNumber, rejectUnknownOptions } from "@aten-transit/core/options";
import { createSearch, METHODS, type MethodName } from "../method.js";
import { type Accuracy, measureAccuracy } from "./accuracy.js";
import { runQueries, timeQueries } from "./queries.js";
import { drawPairs, drawStations } from "./sampling.js";

/** The sizes of the paper's groups of pairs. Here each group holds the one before it. */
const SUMMED_GROUPS = [50, 100, 150, 200, 250];
const TIMED_GROUPS = [30, 60, 90, 120, 150];

export interface CompareOptions {
  /** The default is `"none"`, as in the paper. */
  wait?: WaitMode;
  /** Picks the random pairs and origins. The default is 1. */
  seed?: number;
  /**
   * On a network with more pairs than this, wrong answers are counted from a sample of origins (at
   * least one) to every station. The default is a million.
   */
  maxPairs?: number;
}

export interface MethodReport extends Accuracy {
  name: MethodName;
  nodes: number;
  arcs: number;
  /** Summed over each group, but for the pairs that any method finds no journey for. */
  travelTime: { pairs: number; seconds: number }[];
  visited: { pairs: number; objects: number }[];
  /** The one result that differs from run to run. */
  runTime: { pairs: number; milliseconds: number }[];
}

export interface Comparison {
  network: { name: string | null; stations: number; transferStations: number; sections: number };
  wait: WaitMode;
  seed: number;
  /** How many pairs `tooShort` and `tooLong` are out of, and whether those are only a sample. */
  pairsChecked: number;
  sampled: boolean;
  /** How many pairs of the largest group are left out of `travelTime`. */
  pairsWithoutJourney: number;
  methods: MethodReport[];
}

/**
 * Repeats section 5 of the paper on a network, and counts each method's wrong answers against the
 * matrix kernel, which is none of the five.
 */
export function compareMethods(network: Network, options: CompareOptions = {}): Comparison {
  rejectUnknownOptions("compareMethods", options, ["wait", "seed", "maxPairs"]);
  const { wait = "none", seed = 1, maxPairs = 1_000_000 } = options;
  checkWholeNumber("seed", seed, 0, Number.MAX_SAFE_INTEGER);
  checkWholeNumber("maxPairs", maxPairs, 1, 2 ** 28);
  const graph = expand(network, { wait });
  const { stations, transferStations, sections } = inspectGraph(graph);
  if (stations < 2) {
    throw new AtenError("invalid_network", "A comparison needs at least two stations.");
  }

  const searches = METHODS.map((name) => createSearch(name, graph));
  const pairs = drawPairs(stations, Math.max(...SUMMED_GROUPS), seed);
  const answers = searches.map((search) => runQueries(search, pairs));
  const isSummed = pairs.map((_, pair) => answers.every((own) => own[pair].seconds !== null));
  const times = timeQueries(searches, pairs.slice(0, Math.max(...TIMED_GROUPS)));

  const origins = drawStations(stations, Math.max(1, Math.floor(maxPairs / stations)), seed);
  const originIds = origins.map((station) => network.stations[station].id);
  const exact = travelTimeMatrix(graph, { origins: originIds }).seconds;

  const methods = searches.map((search, method): MethodReport => {
    const seconds = answers[method].map(({ seconds }, pair) => (isSummed[pair] && seconds) || 0);
    const visited = answers[method].map(({ visited }) => visited);
    return {
      name: METHODS[method],
      nodes: search.nodes,
      arcs: search.arcs,
      ...measureAccuracy(graph, search, origins, exact),
      travelTime: SUMMED_GROUPS.map((pairs) => ({ pairs, seconds: sumFirst(seconds, pairs) })),
      visited: SUMMED_GROUPS.map((pairs) => ({ pairs, objects: sumFirst(visited, pairs) })),
      runTime: TIMED_GROUPS.map((pairs) => ({
        pairs,
        milliseconds: Number(sumFirst(times[method], pairs).toFixed(3)),
      })),
    };
  });
  return {
    network: { name: network.name ?? null, stations, transferStations, sections },
    wait,
    seed,
    pairsChecked: exact.length,
    sampled: origins.length < stations,
    pairsWithoutJourney: isSummed.filter((summed) => !summed).length,
    methods,
  };
}

function sumFirst(values: readonly number[], count: number): number {
  return values.slice(0, count).reduce((sum, value) => sum + value, 0);
}
