import type { MatrixOptions, Network, Place, Walks } from "@aten-transit/core";
import { endOf } from "@aten-transit/core/places";
import { checkCells } from "../settings/limits.js";
import type { Settings } from "../settings/settings.js";
import type { Labels } from "../storage/records.js";

type Named = Place & { name?: string };

/** The ids of a request's stations or places, if their pairs are within the limit on cells. */
export function resolveStations(
  network: Network,
  lists: Pick<MatrixOptions, "origins" | "destinations">,
  layers: number,
  settings: Settings,
  walks?: Walks,
): Labels {
  const choose = (list?: readonly string[], places?: readonly Place[]): readonly Named[] => {
    const end = endOf(network, places);
    return list?.map((name) => end.all[end.indexOf(name)]) ?? end.all;
  };
  const origins = choose(lists.origins, walks?.originPlaces);
  const destinations = choose(lists.destinations, walks?.destinationPlaces);
  checkCells({ rows: origins.length, columns: destinations.length, layers }, settings);
  const names = new Map<string, string>();
  for (const { id, properties, name = properties?.name ?? id } of [...origins, ...destinations]) {
    // A place may share its id with a station at the other end, and neither name suits both.
    names.set(id, (names.get(id) ?? String(name)) === String(name) ? String(name) : id);
  }
  return {
    origins: origins.map(({ id }) => id),
    destinations: destinations.map(({ id }) => id),
    names: [...names].filter(([id, name]) => name !== id),
  };
}
