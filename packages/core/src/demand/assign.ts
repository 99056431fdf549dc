import { engineOf, type Graph } from "../graph.js";
import { checkMaxTime, rejectUnknownOptions } from "../options.js";
import { PLACE_OPTIONS, type PlaceOptions } from "../places/ends.js";
import { type Assignment, describeFlows } from "./assignment.js";
import { type Demand, endsIn, indexDemand, originsOf } from "./demand.js";
import { addFlows, emptyFlows, FlowCounter, type Flows } from "./flows.js";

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
  const { originCount, flowsOf } = planAssignment(graph, demand, options);
  return describeFlows(graph.network, engineOf(graph).index, flowsOf(0, originCount));
}

/** An assignment for those who share its origins among workers. */
export interface AssignmentPlan {
  /** Of those that some row starts at. */
  readonly originCount: number;
  /** The flows from some of those origins, as `slice` takes them. */
  flowsOf(start: number, end: number): Flows;
}

export function planAssignment(
  graph: Graph,
  demand: Demand,
  options: AssignOptions,
): AssignmentPlan {
  rejectUnknownOptions("assignDemand", options, ["maxTime", "onProgress", ...PLACE_OPTIONS]);
  const maxTime = checkMaxTime(options.maxTime);
  const engine = engineOf(graph);
  const ends = endsIn(engine, options);
  const indexed = indexDemand(demand, ends);
  const origins = originsOf(indexed);
  return {
    originCount: origins.length,
    flowsOf(start, end) {
      const counter = new FlowCounter(engine, ends, maxTime);
      origins.subarray(start, end).forEach((origin, done) => {
        counter.addOrigin(origin, indexed);
        options.onProgress?.(start + done + 1, origins.length);
      });
      return counter.flows;
    },
  };
}

export function combineFlows(graph: Graph, pieces: Iterable<Flows>): Assignment {
  const { index } = engineOf(graph);
  const all = emptyFlows(index.sectionCount, index.stationCount);
  for (const piece of pieces) addFlows(all, piece);
  return describeFlows(graph.network, index, all);
}
