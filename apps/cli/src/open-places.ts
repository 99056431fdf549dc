import {
  findWalks,
  type Network,
  type Streets,
  type WalkOptions,
  type Walks,
} from "@aten-transit/core";
import { type ImportReport, loadAccessTable, loadPlaces, loadStreets } from "@aten-transit/loader";
import { UsageError } from "./failures.js";
import type { PlaceFlags, ReadFlags } from "./flags.js";
import { showPhase } from "./progress.js";
import { warn } from "./terminal.js";

type Flags = PlaceFlags & ReadFlags;

/** The files that the flags name for places and their walks. */
export function placeFiles(flags: PlaceFlags & Pick<ReadFlags, "streets">): string[] {
  const { places, originPlaces, destinationPlaces, access, streets } = flags;
  return [places, originPlaces, destinationPlaces, access, streets].filter(
    (file) => file !== undefined,
  );
}

export function hasPlaces(flags: PlaceFlags): boolean {
  return (
    (flags.places ?? flags.originPlaces ?? flags.destinationPlaces ?? flags.access) !== undefined
  );
}

const streetsByFile = new Map<string, Promise<Streets>>();

/** Read once, though both a feed's import and the places need them. */
export async function openStreets(flags: ReadFlags): Promise<Streets | undefined> {
  if (flags.streets === undefined) return undefined;
  if (!streetsByFile.has(flags.streets)) {
    showPhase("reading streets", flags);
    streetsByFile.set(flags.streets, loadStreets(flags.streets));
  }
  return streetsByFile.get(flags.streets);
}

/** What the flags say of places, with the files read; undefined if they name none. */
export async function openPlaces(
  flags: Flags,
  { hasPoint = false } = {},
): Promise<WalkOptions | undefined> {
  const { maxWalk, walkSpeed, encoding, decimalMark, timeUnit, clockFormat } = flags;
  if (!hasPoint && !hasPlaces(flags)) {
    if ((maxWalk ?? walkSpeed) === undefined) return undefined;
    const flag = maxWalk === undefined ? "--walk-speed" : "--max-walk";
    throw new UsageError(`${flag} is for the walks of places, and there are none: give --places.`);
  }
  const onWarning = flags.quiet ? undefined : warn;
  const reading = { encoding, decimalMark, onWarning };
  const read = async (file?: string) =>
    file === undefined ? undefined : loadPlaces(file, reading);
  const access =
    flags.access === undefined
      ? undefined
      : await loadAccessTable(flags.access, { ...reading, timeUnit, clockFormat });
  if (access && flags.streets !== undefined) {
    throw new UsageError("Walks come from --access or from --streets, not from both.");
  }
  return {
    places: await read(flags.places),
    originPlaces: await read(flags.originPlaces),
    destinationPlaces: await read(flags.destinationPlaces),
    streets: await openStreets(flags),
    access,
    maxWalk,
    walkSpeed,
    onWarning,
  };
}

/** The places that the flags name, joined to the network; undefined if they name none. */
export async function openWalks(network: Network, flags: Flags): Promise<Walks | undefined> {
  const options = await openPlaces(flags);
  if (!options) return undefined;
  showPhase("finding walks", flags);
  return findWalks(network, options);
}

/** Only a feed has walks to generate, so otherwise streets are of use only to places. */
export function warnOfUnusedStreets({ kind }: ImportReport, flags: Flags): void {
  if (flags.streets === undefined || kind === "gtfs" || hasPlaces(flags) || flags.quiet) return;
  warn("--streets has no effect here: it is for places, points and GTFS feeds.");
}
