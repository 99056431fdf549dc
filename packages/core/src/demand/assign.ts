import { engineOf, type Graph } from "../graph.js";
import { checkMaxTime, rejectUnknownOptions } from "../options.js";
import { type Assignment, describeFlows } from "./assignment.js";
import { type Demand, indexDemand, originsOf } from "./demand.js";
import { FlowCounter } from "./flows.js";

export interface AssignOptions {
  /** Riders whose journey is longer than this many seconds count as unreachable. */
  maxTime?: number;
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
  rejectUnknownOptions("assignDemand", options, ["maxTime"]);
  const engine = engineOf(graph);
  const counter = new FlowCounter(engine, checkMaxTime(options.maxTime));
  const indexed = indexDemand(demand, engine.stations, engine.index.stationCount);
  for (const origin of originsOf(indexed)) counter.addOrigin(origin, indexed);
  return describeFlows(graph.network, engine.index, counter.flows);
}
