import { boxAround, distance, type Point, quantile } from "./geometry.js";
import { connectedParts, hopsFrom, type Neighbours } from "./hops.js";
import { Part } from "./stress.js";

const STATIONS_SAMPLED = 100;
/** In hops. */
const GAP_BETWEEN_PARTS = 2;

/** A point for every station. The given ones stay, and the rest follow from who neighbours whom. */
export function placeStations(
  given: readonly (Point | undefined)[],
  neighbours: Neighbours,
): Point[] {
  const points = given.map((point) => ({ x: 0, y: 0, ...point }));
  if (given.every(Boolean)) return points;
  const unit = hopLength(given, neighbours);
  const loose: Point[][] = [];
  const settled: Point[] = [];

  for (const stations of connectedParts(neighbours)) {
    const free = stations.filter((station) => !given[station]);
    const anchors = stations.filter((station) => given[station]);
    if (free.length > 0) {
      const part = new Part(stations, neighbours);
      const anchorOf = nearestAnchors(anchors, neighbours);
      for (const station of free) {
        const anchor = anchorOf.get(station) ?? stations[0];
        const [here, there] = [part.guess(station), part.guess(anchor)];
        const { x, y } = given[anchor] ?? { x: 0, y: 0 };
        points[station] = { x: x + unit * (here.x - there.x), y: y + unit * (here.y - there.y) };
      }
      part.relax(points, free, unit);
      if (anchors.length > 1) part.smooth(points, free);
    }
    if (anchors.length === 0) loose.push(stations.map((station) => points[station]));
    else for (const station of stations) settled.push(points[station]);
  }
  shelve(loose, settled, GAP_BETWEEN_PARTS * unit);
  return points;
}

/** The usual length of a hop, judged by how far the given stations are from the next given one. */
function hopLength(given: readonly (Point | undefined)[], neighbours: Neighbours): number {
  const known = [...given.entries()].flatMap(([station, point]) =>
    point ? { station, point } : [],
  );
  const stride = Math.ceil(known.length / STATIONS_SAMPLED);
  const sample = known.filter((_, index) => index % stride === 0);
  const lengths = sample.map(({ station, point }) => {
    for (const [other, hops] of hopsFrom(neighbours, station, 20 * (given.length / known.length))) {
      if (given[other] && hops > 0) return distance(point, given[other]) / hops;
    }
    return 0;
  });
  const { width, height } = boxAround(known.map(({ point }) => point));
  return quantile(lengths, 0.5) ?? (Math.max(width, height) / Math.sqrt(given.length) || 1);
}

function nearestAnchors(anchors: readonly number[], neighbours: Neighbours): Map<number, number> {
  const anchorOf = new Map(anchors.map((anchor) => [anchor, anchor]));
  for (const [station, anchor] of anchorOf) {
    for (const next of neighbours[station]) if (!anchorOf.has(next)) anchorOf.set(next, anchor);
  }
  return anchorOf;
}

/** Sets out the parts that nothing ties down in rows, the largest first, below the rest. */
function shelve(parts: Point[][], settled: readonly Point[], gap: number): void {
  const above = boxAround(settled);
  const boxed = parts
    .toSorted((a, b) => b.length - a.length)
    .map((points) => ({ points, box: boxAround(points) }));
  const area = boxed.reduce((sum, { box }) => sum + (box.width + gap) * (box.height + gap), 0);
  const rowWidth = Math.max(above.width, 1.2 * Math.sqrt(area));
  let [x, y, rowHeight] = [0, above.height + gap, 0];
  for (const { points, box } of boxed) {
    if (x > 0 && x + box.width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight + gap, 0];
    for (const point of points) {
      point.x += above.left + x - box.left;
      point.y += above.top + y - box.top;
    }
    x += box.width + gap;
    rowHeight = Math.max(rowHeight, box.height);
  }
}
