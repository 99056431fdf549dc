import { distance, type Point } from "./geometry.js";

/** A hop is drawn along shorter ones of its colour if that is at most this many times as long. */
const LONGEST_DETOUR = 1.3;

export type Hop = readonly [from: number, to: number];

/** What is drawn between two stations: a stripe for each colour, side by side. */
export interface Track {
  from: number;
  to: number;
  /** Each colour, with the indices of the lines that it stands for here. */
  stripes: { color: string; lines: number[] }[];
}

export interface Tracks {
  tracks: Track[];
  /** By `hopKey`, the stations that an express hop is drawn through, from its lower index on. */
  detours: Map<string, number[]>;
}

export function hopKey(a: number, b: number): string {
  return a < b ? `${a} ${b}` : `${b} ${a}`;
}

/** Lays express hops over the local track, where a straight line would cut across the map. */
export function layTracks(
  points: readonly Point[],
  hopsOfLines: readonly (readonly Hop[])[],
  colorsOfLines: readonly (readonly string[])[],
): Tracks {
  const hops = hopsOfLines
    .flatMap((ofLine, line) =>
      ofLine.map(([from, to]) => ({ from, to, line, length: distance(points[from], points[to]) })),
    )
    .sort((a, b) => a.length - b.length);
  const tracks = new Map<string, Track>();
  const detours = new Map<string, number[]>();
  const laidByColor = new Map<string, number[][]>();

  for (const { from, to, line } of hops) {
    for (const color of colorsOfLines[line]) {
      const laid = laidByColor.get(color) ?? [];
      laidByColor.set(color, laid);
      const way = wayAlong(laid, points, from, to);
      if (!way) {
        laid[from] = [...(laid[from] ?? []), to];
        laid[to] = [...(laid[to] ?? []), from];
      } else if (way.length > 2) detours.set(hopKey(from, to), from < to ? way : way.toReversed());
      const stations = way ?? [from, to];
      for (let at = 1; at < stations.length; at++) {
        addStripe(tracks, [stations[at - 1], stations[at]], color, line);
      }
    }
  }
  return { tracks: [...tracks.values()], detours };
}

function addStripe(tracks: Map<string, Track>, [from, to]: Hop, color: string, line: number): void {
  const track = tracks.get(hopKey(from, to)) ?? { from, to, stripes: [] };
  tracks.set(hopKey(from, to), track);
  const stripe = track.stripes.find((other) => other.color === color);
  if (!stripe) {
    track.stripes.push({ color, lines: [line] });
    // The same order on every track, or stripes would swap sides.
    track.stripes.sort((a, b) => (a.color < b.color ? -1 : 1));
  } else if (!stripe.lines.includes(line)) stripe.lines.push(line);
}

/** The shortest way over the track laid so far, unless it is too roundabout. */
function wayAlong(
  laid: readonly (readonly number[] | undefined)[],
  points: readonly Point[],
  from: number,
  to: number,
): number[] | undefined {
  if (laid[from]?.includes(to)) return [from, to];
  const longest = LONGEST_DETOUR * distance(points[from], points[to]);
  const best = new Map([[from, { length: 0, way: [from] }]]);
  const queue = [...best.values()];
  for (const { length, way } of queue) {
    const here = way[way.length - 1];
    for (const next of laid[here] ?? []) {
      const further = length + distance(points[here], points[next]);
      if (further + distance(points[next], points[to]) > longest) continue;
      if (further >= (best.get(next)?.length ?? Infinity)) continue;
      const reached = { length: further, way: [...way, next] };
      best.set(next, reached);
      queue.push(reached);
    }
  }
  return best.get(to)?.way;
}
