import type { Network, Rule, Section } from "./network.js";
import { Random } from "./random.js";

type Point = [x: number, y: number];

/** Clockwise, so that neighbouring entries are a gentle turn apart. */
const HEADINGS: Point[] = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
];

/**
 * A made-up metro of exactly `stations` stations (2 or more), all connected: two-way lines wander
 * across a grid, and change times differ by line and, at a third of the crossings, by direction.
 */
export function gridCity({ stations, seed }: { stations: number; seed: number }): Network {
  const random = new Random(seed);
  const side = Math.ceil(Math.sqrt(stations * 2.5));
  const places = new Map<string, { point: Point; lines: string[] }>();
  const points: Point[] = [[side >> 1, side >> 1]];
  const idOf = ([x, y]: Point): string => `S${y * side + x}`;
  const lines: Network["lines"] = [];
  const sections: Section[] = [];

  while (places.size < stations) {
    const line = `L${lines.length + 1}`;
    const course = wander(random, random.pick(points), side);
    let room = stations - places.size;
    const stops = course.filter((point) => room > 0 && (places.has(idOf(point)) || room-- > 0));
    const added = stops.filter((point) => !places.has(idOf(point)));
    const isJoined = places.size === 0 || added.length < stops.length;
    // Nobody builds a line that mostly repeats others, but the last one takes what room is left.
    const isWorthBuilding = added.length >= stops.length / 2 || (room <= 0 && added.length > 0);
    if (stops.length < 2 || !isWorthBuilding || !isJoined) continue;

    lines.push({ id: line, color: `#${random.between(0x100000, 0xcfffff).toString(16)}` });
    for (const point of added) places.set(idOf(point), { point, lines: [] });
    for (const point of stops) places.get(idOf(point))?.lines.push(line);
    points.push(...added);
    const headway = 30 * random.between(5, 20);
    stops.slice(1).forEach((point, at) => {
      const [from, to] = [idOf(stops[at]), idOf(point)];
      const seconds = random.between(90, 210);
      const back = seconds + random.between(-8, 8);
      sections.push(
        { line, direction: "up", from, to, seconds, headway },
        { line, direction: "down", from: to, to: from, seconds: back, headway },
      );
    });
  }
  return {
    formatVersion: 1,
    name: `Grid city of ${stations}`,
    defaultTransferSeconds: 60,
    stations: [...places].map(([id, { point }]) => ({ id, x: point[0], y: point[1] })),
    lines,
    sections,
    transfers: [...places].flatMap(([id, place]) => changesAt(random, id, place.lines)),
  };
}

/** A nearly straight course through `middle`. */
function wander(random: Random, middle: Point, side: number): Point[] {
  const firstHeading = random.between(0, 7);
  const arm = (mainHeading: number): Point[] => {
    const course: Point[] = [];
    let [x, y] = middle;
    for (let left = random.between(6, 20); left > 0; left--) {
      const [dx, dy] = HEADINGS[(mainHeading + random.pick([0, 0, 0, 1, 7])) % 8];
      [x, y] = [x + dx, y + dy];
      if (x < 0 || y < 0 || x >= side || y >= side) break;
      course.push([x, y]);
    }
    return course;
  };
  return [...arm(firstHeading + 4).reverse(), middle, ...arm(firstHeading)];
}

function changesAt(random: Random, station: string, lines: string[]): Rule[] {
  const directions = random.chance(1 / 3) ? ["up", "down"] : [undefined];
  const platforms = lines.flatMap((line) => directions.map((direction) => ({ line, direction })));
  return platforms.flatMap((from) =>
    platforms
      .filter((to) => to.line !== from.line)
      .map((to) => ({
        station,
        fromLine: from.line,
        toLine: to.line,
        ...(from.direction && { fromDirection: from.direction, toDirection: to.direction }),
        seconds: 30 * random.between(3, 10),
      })),
  );
}
