import { type Projection, project } from "../layout/coordinates.js";
import { type Box, boxAround, distance, type Point, quantile } from "../layout/geometry.js";

const SAMPLED = 100;

/** Of the network's longer side. Points further apart are landmarks, and not the cells of a grid. */
const WIDEST_CELL = 0.03;

interface Geometry {
  type: string;
  coordinates?: unknown;
  geometries?: Geometry[];
}

export interface Feature {
  properties: Record<string, unknown>;
  geometry: Geometry | null;
}

/** A zone in the drawing's coordinates. One with no rings is a dot at its centre. */
export interface Shape {
  /** The index of its feature. */
  zone: number;
  rings: Point[][];
  box: Box;
  centre: Point;
}

export interface Shapes {
  shapes: Shape[];
  /** Dots of this radius just cover a grid. */
  radius: number;
  extent: Box | undefined;
}

export function shapesOf(features: readonly Feature[], projection: Projection): Shapes {
  const place = ([lon, lat]: number[]): Point => project(projection, { lat, lon });
  const shapes = features.flatMap(({ geometry }, zone): Shape[] => {
    const parts = partsOf(geometry);
    const rings = parts
      .filter(({ type }) => type.endsWith("Polygon"))
      .flatMap(({ coordinates }) => listsIn(coordinates))
      .map((ring) => ring.map(place));
    const points =
      rings.length > 0
        ? rings.flat()
        : parts.flatMap(({ coordinates }) => listsIn(coordinates).flat()).map(place);
    if (points.length === 0) return [];
    const box = boxAround(points);
    const centre = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
    return [{ zone, rings, box, centre }];
  });
  const dots = shapes.filter(({ rings }) => rings.length === 0).map(({ centre }) => centre);
  const radius = 0.65 * Math.min(usualGap(dots), WIDEST_CELL);
  const corners = shapes.flatMap(({ box: { left, top, width, height } }) => [
    { x: left - radius, y: top - radius },
    { x: left + width + radius, y: top + height + radius },
  ]);
  return { shapes, radius, extent: shapes.length > 1 ? boxAround(corners) : undefined };
}

/** The nearest dot that covers a point, or else the topmost outline that holds it. */
export function zoneAt({ shapes, radius }: Shapes, point: Point): number | undefined {
  let found: number | undefined;
  let least = radius;
  for (const { zone, rings, centre } of shapes) {
    if (rings.length > 0) continue;
    const gap = distance(centre, point);
    if (gap <= least) [found, least] = [zone, gap];
  }
  return found ?? shapes.findLast((shape) => holds(shape, point))?.zone;
}

/** By the even-odd rule, which leaves holes out. */
function holds({ rings, box }: Shape, { x, y }: Point): boolean {
  if (x < box.left || x > box.left + box.width || y < box.top || y > box.top + box.height) {
    return false;
  }
  let isInside = false;
  for (const ring of rings) {
    ring.forEach((a, at) => {
      const b = ring[(at + 1) % ring.length];
      const crosses = a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
      if (crosses) isInside = !isInside;
    });
  }
  return isInside;
}

function partsOf(geometry: Geometry | null): Geometry[] {
  return geometry ? (geometry.geometries?.flatMap(partsOf) ?? [geometry]) : [];
}

/** The innermost lists of positions, however deep a geometry nests them. */
function listsIn(coordinates: unknown): number[][][] {
  if (!Array.isArray(coordinates) || coordinates.length === 0) return [];
  if (typeof coordinates[0] === "number") return [[coordinates]];
  return typeof coordinates[0]?.[0] === "number" ? [coordinates] : coordinates.flatMap(listsIn);
}

/** The median distance to the nearest neighbour, from an even sample. */
function usualGap(points: readonly Point[]): number {
  const every = Math.ceil(points.length / SAMPLED);
  const gaps = points
    .filter((_, at) => at % every === 0)
    .map((point) =>
      points.reduce((least, other) => Math.min(least, distance(point, other) || least), Infinity),
    );
  return quantile(gaps, 0.5) ?? Infinity;
}
