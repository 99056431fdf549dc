import type { Point, Streets } from "@aten-transit/core";
import { DEFAULT_MAX_WALK } from "@aten-transit/core/places";
import { DETOUR, METRES_PER_SECOND } from "../gtfs/changes/walking.js";

/** The metres walked between two stations that are `straight` metres apart; undefined if there is no way. */
export type WalkLength<Station> = (a: Station, b: Station, straight: number) => number | undefined;

/**
 * Measures the walks that an import generates between stations up to `radius` apart. It is quickest
 * when the pairs come grouped by their second station.
 */
export function walkLengths<Station extends { point?: Point }>(
  stations: readonly Station[],
  radius: number,
  streets?: Streets,
): WalkLength<Station> {
  if (!streets) return (_a, _b, straight) => DETOUR * straight;
  const mapped = stations.filter(({ point }) => point && streets.covers(point));
  const isMapped = new Set(mapped);
  // Round a river or a motorway, near stations may be a long walk apart.
  const maxMetres = Math.max(DEFAULT_MAX_WALK * METRES_PER_SECOND, 2 * radius);
  const search = streets.searchFor(
    mapped.map(({ point }) => point),
    maxMetres,
  );
  const reached = new Map<Station, number>();
  let start: Station | undefined;
  return (a, b, straight) => {
    // Beyond the extract, a guess is better than a network that falls apart.
    if (!isMapped.has(a) || !isMapped.has(b)) return DETOUR * straight;
    if (start !== b) {
      start = b;
      reached.clear();
      search(b.point as Point, (target, metres) => reached.set(mapped[target], metres));
    }
    return reached.get(a);
  };
}
