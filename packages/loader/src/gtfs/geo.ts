import { EARTH_RADIUS_METRES, RADIANS } from "@aten-transit/core/places";
import { obtain, sum } from "../collections.js";

export interface Point {
  lat: number;
  lon: number;
}

/** Great-circle metres; Infinity when either place is unknown. */
export function metresBetween(a: Point | undefined, b: Point | undefined): number {
  if (a === undefined || b === undefined) return Number.POSITIVE_INFINITY;
  const haversine =
    Math.sin(((b.lat - a.lat) * RADIANS) / 2) ** 2 +
    Math.cos(a.lat * RADIANS) *
      Math.cos(b.lat * RADIANS) *
      Math.sin(((b.lon - a.lon) * RADIANS) / 2) ** 2;
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** The middle of those points that are known, to about 10 cm. */
export function centreOf(points: (Point | undefined)[]): Point | undefined {
  const known = points.filter((point) => point !== undefined);
  if (known.length <= 1) return known[0];
  const mean = (axis: keyof Point): number =>
    Number((sum(known, (point) => point[axis]) / known.length).toFixed(6));
  return { lat: mean("lat"), lon: mean("lon") };
}

/** Every pair of items within `metres` of each other, once, with its distance. */
export function* nearPairs<Item extends { point?: Point }>(
  items: Iterable<Item>,
  metres: number,
): Generator<[Item, Item, number]> {
  // Cubes through the globe need no special case for the poles or the 180th meridian.
  const cubes = new Map<string, Item[]>();
  const scale = EARTH_RADIUS_METRES / Math.max(metres, 1);
  for (const item of items) {
    if (item.point === undefined) continue;
    const lat = item.point.lat * RADIANS;
    const lon = item.point.lon * RADIANS;
    const [x, y, z] = [
      Math.cos(lat) * Math.cos(lon),
      Math.cos(lat) * Math.sin(lon),
      Math.sin(lat),
    ].map((axis) => Math.floor(axis * scale));
    for (let cube = 0; cube < 27; cube++) {
      const [dx, dy, dz] = [1, 3, 9].map((place) => (Math.floor(cube / place) % 3) - 1);
      for (const other of cubes.get(`${x + dx} ${y + dy} ${z + dz}`) ?? []) {
        const distance = metresBetween(other.point, item.point);
        if (distance <= metres) yield [other, item, distance];
      }
    }
    obtain(cubes, `${x} ${y} ${z}`, () => []).push(item);
  }
}
