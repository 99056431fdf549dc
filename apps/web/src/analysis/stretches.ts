import type { City } from "../city.js";
import { distance, type Point } from "../layout/geometry.js";
import { type Hop, hopKey } from "../layout/tracks.js";
import { type Frame, stroke } from "../map/frame.js";

/** The straight pieces that a ride between two stations is drawn as. An express has several. */
export function stretchesOf(city: City, from: string, to: string): Hop[] {
  const [start, end] = [city.indexOf(from), city.indexOf(to)];
  if (start === undefined || end === undefined) return [];
  const detour = city.drawing.detours.get(hopKey(start, end));
  if (!detour) return [[start, end]];
  const way = start < end ? detour : detour.toReversed();
  return way.slice(1).map((station, at) => [way[at], station]);
}

export function paintStretch(frame: Frame, hop: Hop, color: string, width: number): void {
  const { context, spots } = frame;
  context.beginPath();
  for (const station of hop) context.lineTo(spots[station].x, spots[station].y);
  stroke(context, color, width);
}

/** The one that a point is on or beside: within a third of the usual gap between stations. */
export function stretchAt<Stretch extends { hop: Hop }>(
  { drawing: { points, spacing } }: City,
  stretches: readonly Stretch[],
  point: Point,
): Stretch | undefined {
  let nearest: Stretch | undefined;
  let least = spacing / 3;
  for (const stretch of stretches) {
    const [a, b] = [points[stretch.hop[0]], points[stretch.hop[1]]];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
    const share = Math.max(0, Math.min(1, along));
    const gap = distance(point, { x: a.x + share * dx, y: a.y + share * dy });
    if (gap <= least) [nearest, least] = [stretch, gap];
  }
  return nearest;
}
