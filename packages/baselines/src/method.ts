import { expand, type Graph, type Journey, type Network, type WaitMode } from "@aten-transit/core";
import { describeJourney, engineOf } from "@aten-transit/core/engine";
import { checkChoice, rejectUnknownOptions } from "@aten-transit/core/options";
import { ExpansionSearch } from "./methods/expansion-search.js";
import { expandByNeighbour } from "./methods/neighbour-expansion.js";
import type { Search } from "./methods/search.js";
import { SectionLabels } from "./methods/section-labels.js";
import { StationLabels } from "./methods/station-labels.js";

/** The paper's three baselines, ATEN as the paper prints it, and the exact ATEN that core uses. */
export const METHODS = ["method1", "method2", "method3", "aten-paper", "aten"] as const;
export type MethodName = (typeof METHODS)[number];

export interface Answer {
  /** The time that the method gives, right or wrong; null if it finds no journey. */
  seconds: number | null;
  journey: Journey | null;
  /** How many objects (stations, sections or nodes) the search took from the heap. */
  visited: number;
}

/** One way to find journeys on one network. */
export interface Method {
  readonly name: MethodName;
  /** The size of the graph that it searches. */
  readonly nodes: number;
  readonly arcs: number;
  /** Stations go by id, name or alias. */
  route(from: string, to: string): Answer;
}

/**
 * Builds a method's graph. Only `method2` and `aten` are exact; the others keep their faults.
 * `wait` is `"none"` unless given, as in the paper.
 */
export function createMethod(
  name: MethodName,
  network: Network,
  options: { wait?: WaitMode } = {},
): Method {
  rejectUnknownOptions("createMethod", options, ["wait"]);
  const graph = expand(network, { wait: options.wait ?? "none" });
  const search = createSearch(checkChoice("The method", name, METHODS), graph);
  const { stations } = engineOf(graph);
  return {
    name,
    nodes: search.nodes,
    arcs: search.arcs,
    route(from, to): Answer {
      const journey = findJourney(graph, search, stations.indexOf(from), stations.indexOf(to));
      return { seconds: journey?.seconds ?? null, journey, visited: search.visited };
    },
  };
}

export function createSearch(name: MethodName, graph: Graph): Search {
  const engine = engineOf(graph);
  switch (name) {
    case "method1":
      return new StationLabels(engine);
    case "method2":
      return new SectionLabels(engine);
    case "method3":
      return new ExpansionSearch(engine, expandByNeighbour(engine));
    case "aten-paper": {
      const printed = expand(graph.network, { wait: graph.wait, asPrinted: true });
      return new ExpansionSearch(engine, engineOf(printed).aten);
    }
    case "aten":
      return new ExpansionSearch(engine, engine.aten);
  }
}

export function findJourney(
  graph: Graph,
  search: Search,
  origin: number,
  destination: number,
): Journey | null {
  const steps = search.route(origin, destination);
  return steps && describeJourney(graph, origin, destination, steps);
}
