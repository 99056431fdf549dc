import { quote } from "../errors.js";
import type { Network } from "../model.js";
import { endOf, type PlaceOptions, walksIn } from "./ends.js";
import { invalidOption, type Place, type Point, parsePoint } from "./place.js";
import { checkWalkOptions, placesIn, type Walks } from "./walk-options.js";
import { placeWarnings } from "./walk-warnings.js";

/** A station by id, name or alias; a place by id; or a point, also as the text `40.758,-73.986`. */
export type JourneyEnd = string | Point;

/** The walks that one journey needs, and its ends by name; no walks if both are stations. */
export function walksBetween(
  network: Network,
  from: JourneyEnd,
  to: JourneyEnd,
  options: PlaceOptions,
): { places?: Walks; from: string; to: string } {
  if (options.walks !== undefined) {
    if (typeof from === "string" && typeof to === "string") {
      return { places: walksIn(network, options), from, to };
    }
    throw invalidOption("With walks, a journey's ends go by id. For a point, give their options.");
  }
  checkWalkOptions(options);
  const given = placesIn(options);
  const origin = placeFor(network, from, given.originPlaces);
  const destination = placeFor(network, to, given.destinationPlaces);
  const names = { from: origin?.id ?? (from as string), to: destination?.id ?? (to as string) };
  if (!origin && !destination) return names;

  // Only these two need walks, however many places there are.
  const { streets, access, maxWalk, walkSpeed, onWarning } = options;
  const ends = {
    originPlaces: origin && [origin],
    destinationPlaces: destination && [destination],
  };
  const places = walksIn(network, { ...ends, streets, access, maxWalk, walkSpeed }) as Walks;
  if (onWarning) for (const warning of placeWarnings(places, options)) onWarning(warning);
  return { places, ...names };
}

function placeFor(network: Network, end: JourneyEnd, places?: readonly Place[]): Place | undefined {
  if (typeof end === "object" && end !== null) return placeAt(end, `${end.lat},${end.lon}`);
  const point = typeof end === "string" ? parsePoint(end) : undefined;
  const isName = (): boolean =>
    places
      ? places.some(({ id }) => id === end)
      : network.stations.some(({ id, name, aliases = [] }) => [id, name, ...aliases].includes(end));
  if (point && !isName()) return placeAt(point, `${point.lat},${point.lon}`);
  return places?.[endOf(network, places).indexOf(end)];
}

function placeAt({ lat, lon }: Point, id: string): Place {
  if (lat !== undefined && lon !== undefined) return { id, lat, lon };
  throw invalidOption(`A point needs a lat and a lon, not ${quote({ lat, lon })}.`);
}
