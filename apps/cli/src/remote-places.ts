import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { AtenClient, PlaceRequest } from "@aten-transit/client";
import type { PlaceFlags, ReadFlags } from "./flags.js";
import { hasPlaces } from "./open-places.js";

/** Uploads the files that the flags name, and gives a request's fields for them. They stay, for reuse. */
export async function uploadPlaces(
  api: AtenClient,
  flags: PlaceFlags & ReadFlags,
): Promise<PlaceRequest> {
  const { encoding, decimalMark, timeUnit, clockFormat, maxWalk, walkSpeed } = flags;
  if (!hasPlaces(flags)) return {};
  const reading = { encoding, decimalMark };
  const upload = async (
    type: "places" | "streets" | "access",
    path: string | undefined,
    options: object = {},
  ): Promise<string | undefined> => {
    if (path === undefined) return undefined;
    return (await api[type].upload(await readFile(path), { ...options, fileName: basename(path) }))
      .id;
  };
  return {
    placesId: await upload("places", flags.places, reading),
    originPlacesId: await upload("places", flags.originPlaces, reading),
    destinationPlacesId: await upload("places", flags.destinationPlaces, reading),
    streetsId: await upload("streets", flags.streets),
    accessId: await upload("access", flags.access, { ...reading, timeUnit, clockFormat }),
    maxWalk,
    walkSpeed,
  };
}
