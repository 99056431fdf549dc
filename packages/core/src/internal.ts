/** What the other @aten-transit packages share with core. Not public: it may change in any release. */
export { plural, quote } from "./errors.js";
export { connectedParts, type Grouping, groupByKey } from "./grouping.js";
export { DEFAULT_TRANSFER_SECONDS, MAX_SECONDS } from "./model.js";
export { foldName, StationFinder } from "./station-names.js";
