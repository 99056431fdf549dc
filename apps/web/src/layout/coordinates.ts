import type { Station } from "@aten-transit/core";
import type { Point } from "./geometry.js";

const RADIANS = Math.PI / 180;
const FURTHEST_LATITUDE = 85;

export interface LatLon {
  lat: number;
  lon: number;
}

/** How a drawing lies on the Earth: Mercator around a meridian, moved and scaled. */
export interface Projection {
  meridian: number;
  left: number;
  top: number;
  size: number;
}

/** From degrees to the drawing's coordinates. */
export function project({ meridian, left, top, size }: Projection, { lat, lon }: LatLon): Point {
  const { x, y } = mercator(lat, lon - meridian);
  return { x: (x - left) / size, y: (y - top) / size };
}

export function unproject({ meridian, left, top, size }: Projection, { x, y }: Point): LatLon {
  return {
    lat: Math.atan(Math.sinh(-(top + y * size))) / RADIANS,
    lon: (((left + x * size) / RADIANS + meridian + 540) % 360) - 180,
  };
}

/**
 * Where stations say that they are: by lat/lon or by x/y, whichever more of them have.
 * There is a meridian only if it is by lat/lon.
 */
export function givenPoints(stations: readonly Station[]): {
  given: (Point | undefined)[];
  meridian?: number;
} {
  // Feeds write 0, 0 for a place that they do not know.
  const meridian = stations.find(({ lat, lon }) => lat || lon)?.lon ?? 0;
  const geographic = stations.map(({ lat, lon }) =>
    lat === undefined || lon === undefined || (lat === 0 && lon === 0)
      ? undefined
      : mercator(lat, lon - meridian),
  );
  const drawn = stations.map(({ x, y }) =>
    x === undefined || y === undefined ? undefined : { x, y },
  );
  const [geographicPlaces, drawnPlaces] = [geographic, drawn].map(
    (points) => new Set(points.flatMap((point) => (point ? `${point.x} ${point.y}` : []))).size,
  );
  // One place, however many stations share it, gives no shape.
  if (Math.max(geographicPlaces, drawnPlaces) < 2) return { given: stations.map(() => undefined) };
  return geographicPlaces >= drawnPlaces ? { given: geographic, meridian } : { given: drawn };
}

/** The longitude is wrapped, which keeps a network across the date line in one piece. */
function mercator(lat: number, lon: number): Point {
  const latitude = Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, lat)) * RADIANS;
  return { x: (((lon + 540) % 360) - 180) * RADIANS, y: -Math.asinh(Math.tan(latitude)) };
}
