/** What the other @aten-transit packages share with core. Not public: it may change in any release. */

export { findStops, type Stop } from "./aten/stops.js";
export { formatCount, plural, quote } from "./errors.js";
export { type Engine, engineOf, LARGEST_PENALTY } from "./graph.js";
export { connectedParts, type Grouping, groupByKey } from "./grouping.js";
export { describeJourney } from "./journey.js";
export { ROWS_PER_SWEEP } from "./matrix/fill.js";
export { computeMatrix, planMatrix } from "./matrix/matrix.js";
export { fillByDijkstra } from "./matrix/rows.js";
export { DEFAULT_TRANSFER_SECONDS, MAX_SECONDS } from "./model.js";
export { NONE } from "./network-index.js";
export { checkChoice, checkWholeNumber, rejectUnknownOptions } from "./options.js";
export { ImpactTally, NO_CHANGE_DEFINED } from "./scenario/impact.js";
export { DigraphBuilder } from "./search/digraph.js";
export { Dijkstra } from "./search/dijkstra.js";
export { Heap } from "./search/heap.js";
export { type Expansion, Router, rideStep, type Step } from "./search/router.js";
export { editDistance, foldName, StationFinder } from "./station-names.js";
export { penalisedSecondsOf, SECOND, secondsOf } from "./weights.js";
