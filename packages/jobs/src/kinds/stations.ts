import type { MatrixOptions, Network } from "@aten-transit/core";
import { StationFinder } from "@aten-transit/core/text";
import { checkCells } from "../settings/limits.js";
import type { Settings } from "../settings/settings.js";
import type { Labels } from "../storage/records.js";

/** The ids of a request's stations, if their pairs are within the limit on cells. */
export function resolveStations(
  { stations }: Network,
  lists: Pick<MatrixOptions, "origins" | "destinations">,
  layers: number,
  settings: Settings,
): Labels {
  const finder = new StationFinder(stations);
  const [origins, destinations] = [lists.origins, lists.destinations].map(
    (list) => list?.map((name) => stations[finder.indexOf(name)]) ?? stations,
  );
  checkCells({ rows: origins.length, columns: destinations.length, layers }, settings);
  const named = [...new Set([...origins, ...destinations])];
  return {
    origins: origins.map(({ id }) => id),
    destinations: destinations.map(({ id }) => id),
    names: named.flatMap(({ id, name }) => (name === undefined ? [] : [[id, name]])),
  };
}
