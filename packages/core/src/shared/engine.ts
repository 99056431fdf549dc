/** `core/engine`: the graphs and searches behind a `Graph`, for the baselines and the benchmark. */

export { findStops, type Stop } from "../aten/stops.js";
export { buildChangeGraph } from "../changes/change-graph.js";
export { type Engine, engineOf } from "../graph.js";
export { connectedParts, type Grouping, groupByKey } from "../grouping.js";
export { describeJourney } from "../journey.js";
export { visitEndSections, visitMereWalks } from "../journey-ends.js";
export { computeMatrix, planMatrix } from "../matrix/matrix.js";
export { fillByDijkstra } from "../matrix/rows.js";
export { NONE } from "../network-index.js";
export { DigraphBuilder } from "../search/digraph.js";
export { Dijkstra } from "../search/dijkstra.js";
export { Heap } from "../search/heap.js";
export { type Expansion, Router, rideStep, type Step } from "../search/router.js";
export { fillFromTimetable } from "../timetable/fill.js";
export { penalisedSecondsOf, SECOND, secondsOf } from "../weights.js";
