import type { Point, WalkSearch } from "./place.js";

/** Streets and corridors make a walk about this much longer than the straight line. */
export const DETOUR = 1.3;

export const EARTH_RADIUS_METRES = 6_371_000;
export const RADIANS: number = Math.PI / 180;

/** Walks of `DETOUR` times the great circle. */
export function straightLineSearch(
  targets: readonly (Point | undefined)[],
  maxMetres: number,
): WalkSearch {
  // In order of latitude, the targets in reach lie in one band. Chords through the globe then need
  // no special case for the poles or the 180th meridian.
  const sorted = targets
    .flatMap((point, target) => (point ? { point, target } : []))
    .sort((a, b) => a.point.lat - b.point.lat);
  const lats = Float64Array.from(sorted, ({ point }) => point.lat);
  const vectors = Float64Array.from(sorted.flatMap(({ point }) => unitVector(point)));
  const angle = Math.min(Math.PI, maxMetres / DETOUR / EARTH_RADIUS_METRES);
  const longestChordSquared = (2 * Math.sin(angle / 2)) ** 2;
  const band = angle / RADIANS;

  return (from, found) => {
    const [x, y, z] = unitVector(from);
    const north = from.lat + band;
    for (let at = firstFrom(lats, from.lat - band); at < lats.length && lats[at] <= north; at++) {
      const dx = vectors[3 * at] - x;
      const dy = vectors[3 * at + 1] - y;
      const dz = vectors[3 * at + 2] - z;
      const chordSquared = dx * dx + dy * dy + dz * dz;
      if (chordSquared > longestChordSquared) continue;
      const arc = 2 * Math.asin(Math.sqrt(chordSquared) / 2);
      found(sorted[at].target, DETOUR * EARTH_RADIUS_METRES * arc);
    }
  };
}

function unitVector({ lat, lon }: Point): number[] {
  const width = Math.cos(lat * RADIANS);
  return [
    width * Math.cos(lon * RADIANS),
    width * Math.sin(lon * RADIANS),
    Math.sin(lat * RADIANS),
  ];
}

/** The first index of a sorted list whose value is `least` or more. */
export function firstFrom(sorted: Float64Array, least: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
