/** `core/places`: for the code that reads places, finds their walks and writes their results. */

export {
  type AccessibilityPlan,
  collectScores,
  planAccessibility,
  planUnderScenario,
} from "../places/accessibility.js";
export { coordinateFault } from "../places/check-places.js";
export { DECAYS } from "../places/decay.js";
export { type End, endOf, namesOf, walksIn, withIdsOnly } from "../places/ends.js";
export { creditFor, OSM_ATTRIBUTION, parsePoint } from "../places/place.js";
export { endsIn } from "../places/station-tables.js";
export { DETOUR, EARTH_RADIUS_METRES, firstFrom, RADIANS } from "../places/straight-line.js";
export {
  checkWalkOptions,
  DEFAULT_MAX_WALK,
  DEFAULT_WALK_SPEED,
  LONGEST_MAX_WALK,
  placesIn,
  WALK_SPEEDS,
} from "../places/walk-options.js";
export { type Weights, weigher } from "../places/weigh.js";
