/** `core/pooling`: for the importer, which turns a feed's trips into stopping patterns. */

export { claimName, compareNames, groupBy, numbering, obtain, sum } from "../collections.js";
export { packService } from "../pooling/pack.js";
export { type Hop, type Pattern, TRIPS_AHEAD } from "../pooling/patterns.js";
export { pooledRows } from "../pooling/pool-of.js";
export {
  ANY,
  type ChangeSeconds,
  NOT_ALLOWED,
  type PlatformChanges,
  type Route,
  type RouteChange,
  type StoredStation,
} from "../pooling/stored.js";
