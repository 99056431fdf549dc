import { engineOf, type Graph } from "../graph.js";
import { checkMaxTime, rejectUnknownOptions } from "../options.js";
import { PLACE_OPTIONS, type PlaceOptions } from "../places/ends.js";
import { type Assignment, describeFlows } from "./assignment.js";
import { type Demand, endsIn, indexDemand, originsOf } from "./demand.js";
import { FlowCounter } from "./flows.js";

export interface AssignOptions extends PlaceOptions {
  /** Riders whose journey is longer than this many seconds count as unreachable. */
  maxTime?: number;
  /** Called after each origin. */
  onProgress?(done: number, total: number): void;
}

/**
 * Puts each pair's riders on the journey that `shortestPath` gives, and adds up the loads. Everyone
 * takes the best journey, however full it is.
 */
export function assignDemand(
  graph: Graph,
  demand: Demand,
  options: AssignOptions = {},
): Assignment {
  rejectUnknownOptions("assignDemand", options, ["maxTime", "onProgress", ...PLACE_OPTIONS]);
  const maxTime = checkMaxTime(options.maxTime);
  const engine = engineOf(graph);
  const ends = endsIn(engine, options);
  const indexed = indexDemand(demand, ends);
  const counter = new FlowCounter(engine, ends, maxTime);
  originsOf(indexed).forEach((origin, done, origins) => {
    counter.addOrigin(origin, indexed);
    options.onProgress?.(done + 1, origins.length);
  });
  return describeFlows(graph.network, engine.index, counter.flows);
}
