import {
  AtenError,
  type Network,
  type Place,
  type Streets,
  type WalkOptions,
} from "@aten-transit/core";
import { creditFor } from "@aten-transit/core/places";
import type { Settings } from "../settings/settings.js";
import type { Checking } from "./kind.js";
import { checkPlaceCount, namingLimit } from "./place-uploads.js";

/** The fields of a request that name an upload, each beside the option that it fills. */
export const PLACE_UPLOADS = {
  placesId: "places",
  originPlacesId: "places",
  destinationPlacesId: "places",
  streetsId: "streets",
  accessId: "access",
} as const;

/** Places are uploaded or, if they are few, written out in the request. */
export type PlaceRequest = Omit<WalkOptions, "streets" | "access" | "onWarning"> & {
  [Field in keyof typeof PLACE_UPLOADS]?: string;
};

/** Parts a request into the library's options for walks, with the uploads read, and all the rest. */
export async function openPlaces<Request extends PlaceRequest>(
  request: Request,
  given: Pick<Checking, "upload" | "settings">,
): Promise<[WalkOptions, Omit<Request, keyof PlaceRequest>]> {
  const { places, originPlaces, destinationPlaces, maxWalk, walkSpeed, ...more } = request;
  const { placesId, originPlacesId, destinationPlacesId, streetsId, accessId, ...rest } = more;
  const choose = async (option: string, listed?: readonly Place[], id?: string) => {
    if (listed && id !== undefined) {
      throw new AtenError("invalid_option", `Give ${option} or ${option}Id, not both.`);
    }
    if (listed) checkPlaceCount(listed, given.settings);
    return id === undefined ? listed : (await given.upload("places", id)).rows;
  };
  const options: WalkOptions = {
    places: await choose("places", places, placesId),
    originPlaces: await choose("originPlaces", originPlaces, originPlacesId),
    destinationPlaces: await choose("destinationPlaces", destinationPlaces, destinationPlacesId),
    streets: streetsId === undefined ? undefined : await given.upload("streets", streetsId),
    access: accessId === undefined ? undefined : (await given.upload("access", accessId)).rows,
    maxWalk,
    walkSpeed,
  };
  return [options, rest as Omit<Request, keyof PlaceRequest>];
}

/** Runs what finds walks, which is given the most that it may find. */
export function withinWalkLimit<Result>(
  settings: Settings,
  find: (maxWalks: number) => Result,
): Result {
  try {
    return find(settings.maxWalks);
  } catch (error) {
    return namingLimit(settings, "maxWalks")(error);
  }
}

/** What a map of a result shows: the places without where they were read, and whom to credit. */
export function mapOf(
  places: readonly Place[],
  network: Network,
  streets?: Streets,
): { places: Place[]; attribution?: string } {
  return {
    places: places.map(({ source: _, ...place }) => place),
    attribution: creditFor(network, streets),
  };
}
