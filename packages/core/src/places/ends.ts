import { AtenError, quote } from "../errors.js";
import type { Network } from "../model.js";
import { StationFinder } from "../station-names.js";
import { invalidOption, type Place } from "./place.js";
import { WALK_OPTIONS, type WalkOptions, type Walks } from "./walk-options.js";
import { findWalksWithin } from "./walks.js";

/** How a question is told of places: by the options of `findWalks`, or by its result. */
export interface PlaceOptions extends WalkOptions {
  /** What `findWalks` gave, instead of its options, so that many questions share the work. */
  walks?: Walks;
}

export const PLACE_OPTIONS: readonly string[] = [...WALK_OPTIONS, "walks", "onWarning"];

/** The walks that a question's options give or describe; undefined if it is between stations. */
export function walksIn(
  network: Network,
  options: PlaceOptions,
  maxWalks?: number,
): Walks | undefined {
  const { walks } = options;
  const given = WALK_OPTIONS.filter((option) => options[option] !== undefined);
  if (walks === undefined) {
    if (given.length === 0) return undefined;
    return findWalksWithin(network, options, maxWalks);
  }
  if (given.length > 0) throw invalidOption(`With walks, give ${given[0]} to findWalks().`);
  if (!Array.isArray(walks?.stations)) throw invalidOption("walks must be what findWalks() gives.");
  const { stations } = network;
  const isSame =
    walks.stations.length === stations.length &&
    stations.every(({ id }, at) => id === walks.stations[at]);
  if (!isSame) throw invalidOption("The walks were found for a network with other stations.");
  return walks;
}

/** What one end of the journeys is chosen from: the stations, or some places. */
export interface End {
  /** In the order that `Rows` numbers them. */
  readonly all: readonly { readonly id: string }[];
  indexOf(name: string): number;
}

const placeEnds = new WeakMap<readonly Place[], End>();

/** These places, or the stations where there are none. */
export function endOf(network: Network, places?: readonly Place[], finder?: StationFinder): End {
  if (!places) {
    const stations = finder ?? new StationFinder(network.stations, network.leftOut);
    return { all: network.stations, indexOf: (name) => stations.indexOf(name) };
  }
  let indices = new Map<string, number>();
  const end = placeEnds.get(places) ?? {
    all: places,
    indexOf(id) {
      // The list is the caller's, and may have changed since the last question.
      if (places[indices.get(id) ?? -1]?.id !== id) {
        indices = new Map(places.map((place, at) => [place.id, at]));
      }
      const index = indices.get(id);
      if (index !== undefined) return index;
      throw new AtenError("unknown_station", `Unknown place ${quote(id)}.`);
    },
  };
  placeEnds.set(places, end);
  return end;
}

/** The indices of the ends named, or of them all. */
export function indicesIn(end: End, names?: readonly string[]): Int32Array {
  return names
    ? Int32Array.from(names, (name) => end.indexOf(name))
    : Int32Array.from(end.all.keys());
}

/** For a file with a column of names: a station's name, or the `name` among a place's columns. */
export function namesOf(network: Network, walks?: Walks): Map<string, string> {
  const names = new Map<string, string>();
  for (const places of new Set([walks?.originPlaces, walks?.destinationPlaces])) {
    const named = places?.map(({ id, properties }) => ({ id, name: properties?.name }));
    for (const { id, name } of named ?? network.stations) {
      const label = String(name ?? id);
      if ((names.get(id) ?? label) !== label) {
        throw invalidOption(
          `Names cannot be added: an origin and a destination share the id ${quote(id)}.`,
        );
      }
      names.set(id, label);
    }
  }
  return names;
}

/** For a thread or a store, which has no use for the places' columns and outlines. */
export function withIdsOnly(walks: Walks): Walks {
  const [originPlaces, destinationPlaces] = [walks.originPlaces, walks.destinationPlaces].map(
    (places) => places?.map(({ id }) => ({ id })),
  );
  return { ...walks, originPlaces, destinationPlaces };
}
