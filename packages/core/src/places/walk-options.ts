import { quote } from "../errors.js";
import type { PlaceWalks } from "../matrix/rows.js";
import { checkWholeNumber } from "../options.js";
import { type AccessWalk, invalidOption, type Place, type Streets } from "./place.js";

export const DEFAULT_MAX_WALK = 1200;
export const LONGEST_MAX_WALK = 86_400;
export const DEFAULT_WALK_SPEED = 4.68;
export const WALK_SPEEDS = { slowest: 0.1, fastest: 50 } as const;

export interface WalkOptions {
  /** The origins and the destinations. */
  places?: readonly Place[];
  /** Places for one end only. An end without places has the stations. */
  originPlaces?: readonly Place[];
  destinationPlaces?: readonly Place[];
  /** Walks follow these. Without them, a walk is 1.3 times the straight line. */
  streets?: Streets;
  /** Lists all the walks that there are. Its places are used when no others are given. */
  access?: readonly AccessWalk[];
  /** The longest walk, in seconds. The default is 20 minutes, or no limit with `access`. */
  maxWalk?: number;
  /** In km/h. The default is 4.68, which is 1.3 m/s. */
  walkSpeed?: number;
  /** Told of places that are out of reach or off the map. */
  onWarning?(message: string): void;
}

export const WALK_OPTIONS = [
  "places",
  "originPlaces",
  "destinationPlaces",
  "streets",
  "access",
  "maxWalk",
  "walkSpeed",
] as const;

/**
 * Places joined to a network's stations and to each other. It is plain data, which can be posted to
 * a thread or a worker, and serves any graph that has the same stations.
 */
export interface Walks extends PlaceWalks {
  /** The ids of the stations that the lists number. */
  readonly stations: readonly string[];
  /** Absent where the stations are that end of the journeys. */
  readonly originPlaces?: readonly Place[];
  readonly destinationPlaces?: readonly Place[];
}

export function checkWalkOptions({ streets, access, maxWalk, walkSpeed }: WalkOptions): void {
  if (maxWalk !== undefined) checkWholeNumber("maxWalk", maxWalk, 0, LONGEST_MAX_WALK);
  const { slowest, fastest } = WALK_SPEEDS;
  const isSpeed = typeof walkSpeed === "number" && walkSpeed >= slowest && walkSpeed <= fastest;
  if (walkSpeed !== undefined && !isSpeed) {
    throw invalidOption(
      `walkSpeed must be ${slowest} to ${fastest} km/h, not ${quote(walkSpeed)}.`,
    );
  }
  if (streets !== undefined && typeof streets?.searchFor !== "function") {
    throw invalidOption(`streets must be what loadStreets() gives, not ${quote(streets)}.`);
  }
  if (access !== undefined && !Array.isArray(access)) {
    throw invalidOption(`access must be a list of walks, not ${quote(access)}.`);
  }
  if (access && (streets || walkSpeed !== undefined)) {
    const other = streets ? "streets" : "walkSpeed";
    throw invalidOption(`An access table gives every walk its time, so ${other} cannot apply.`);
  }
}

/** The places at each end. An access table that is given alone lists them, in order of their first rows. */
export function placesIn(options: WalkOptions): Pick<Walks, "originPlaces" | "destinationPlaces"> {
  const listed = (): Place[] | undefined => {
    if (!options.access || (options.originPlaces ?? options.destinationPlaces)) return undefined;
    return Array.from(new Set(options.access.map((walk) => walk?.place)), (id) => ({ id }));
  };
  const { places = listed(), originPlaces = places, destinationPlaces = places } = options;
  return { originPlaces, destinationPlaces };
}
