import type { Point } from "@aten-transit/core";

type Position = [number, number, ...number[]];
type Ring = Position[];

/** The point that stands for a GeoJSON geometry, or what is wrong with it. */
export function pointFor(geometry: unknown): Point | string {
  const { type, coordinates } = (geometry ?? {}) as { type?: unknown; coordinates?: unknown };
  const depth = DEPTHS.get(type);
  if (depth === undefined) {
    return `a place is a point or a polygon, not ${typeof type === "string" ? `a ${type}` : "this"}`;
  }
  if (!isNested(coordinates, depth)) return `its ${type} has missing or malformed coordinates`;
  if (type === "Point") return toPoint(coordinates as Position);
  if (type === "MultiPoint") {
    const points = coordinates as Position[];
    return points.length === 1
      ? toPoint(points[0])
      : `it has ${points.length} points, where a place has one`;
  }
  const polygons = (type === "Polygon" ? [coordinates] : coordinates) as Ring[][];
  const parts = polygons.map((rings) => ({ rings, ...centroidOf(rings) }));
  const { rings, centre } = parts.reduce((most, part) => (part.area > most.area ? part : most));
  return toPoint(insidePoint(rings, centre));
}

/** How many lists deep the positions are. */
const DEPTHS = new Map<unknown, number>(
  Object.entries({ Point: 0, MultiPoint: 1, Polygon: 2, MultiPolygon: 3 }),
);

function isNested(value: unknown, depth: number): boolean {
  if (!Array.isArray(value)) return false;
  if (depth === 0) return typeof value[0] === "number" && typeof value[1] === "number";
  return value.length > 0 && value.every((item) => isNested(item, depth - 1));
}

function toPoint([lon, lat]: Position): Point {
  return { lat, lon };
}

/** The first ring is the outline and the others are holes, whichever way each is wound. */
function centroidOf(rings: Ring[]): { area: number; centre: Position } {
  // Measured from a corner, since the products of whole coordinates would drown a small zone's area.
  const [x0, y0] = rings[0][0];
  const total = { area: 0, x: 0, y: 0 };
  rings.forEach((ring, index) => {
    const sum = { area: 0, x: 0, y: 0 };
    ring.forEach((from, at) => {
      const to = ring[(at + 1) % ring.length];
      const cross = (from[0] - x0) * (to[1] - y0) - (to[0] - x0) * (from[1] - y0);
      sum.area += cross / 2;
      sum.x += ((from[0] + to[0] - 2 * x0) * cross) / 6;
      sum.y += ((from[1] + to[1] - 2 * y0) * cross) / 6;
    });
    const sign = Math.sign(sum.area) * (index === 0 ? 1 : -1);
    for (const key of ["area", "x", "y"] as const) total[key] += sign * sum[key];
  });
  const { area, x, y } = total;
  return { area, centre: area > 0 ? [x0 + x / area, y0 + y / area] : [x0, y0] };
}

/** The centroid, unless it is in a bay or a hole: then the middle of the widest stretch beside it. */
function insidePoint(rings: Ring[], [x, y]: Position): Position {
  const crossings = rings
    .flatMap((ring) =>
      ring.flatMap(([ax, ay], at) => {
        const [bx, by] = ring[(at + 1) % ring.length];
        return ay > y === by > y ? [] : ax + ((y - ay) / (by - ay)) * (bx - ax);
      }),
    )
    .sort((a, b) => a - b);
  let widest = [x, x];
  for (let at = 0; at + 1 < crossings.length; at += 2) {
    const [west, east] = crossings.slice(at, at + 2);
    if (west < x && x < east) return [x, y];
    if (east - west > widest[1] - widest[0]) widest = [west, east];
  }
  return [(widest[0] + widest[1]) / 2, y];
}
