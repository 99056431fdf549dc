import { type Box, distance, type Point } from "../layout/geometry.js";
import { addDot, clamp, type Frame, INK, PAPER } from "./frame.js";
import { hasDots, journeyStops, MARKER_RADIUS } from "./paint-stations.js";

const LINE_HEIGHT = 14;
const MOST_TRIED = 600;
const MOST_UNCROWDED = 600;
const CROWDED_MARGIN = 48;
const THINNED_MARGIN = 20;
const LONGEST_NAME = 36;
const NAMESAKES_APART = 30;
const STUB_LENGTH = 18;

/** Names as many stations as there is room for: those chosen first, then by importance. */
export function paintLabels(frame: Frame): void {
  const { context, scene, spots, visible, shown, spacing, radius, width, height } = frame;
  const { origin, destination, closedStations, strokes, city } = scene;
  const marked = [origin ?? [], destination ?? [], ...closedStations].flat();
  const chosen = new Set([...marked, ...journeyStops(strokes), ...frame.featured]);
  const square = (station: number, reach: number): Box => {
    const { x, y } = spots[station];
    return { left: x - reach, top: y - reach, width: 2 * reach, height: 2 * reach };
  };
  const taken = marked.map((station) => square(station, MARKER_RADIUS));
  const candidates = shown.slice(0, MOST_TRIED).filter((station) => !chosen.has(station));
  // Ordinary names keep off the stations and the journey, and off each other by this margin.
  // On a crowded map there is no room between the dots, so a few names lie over them.
  const isCrowded = visible.length > MOST_UNCROWDED;
  const obstacles = [
    ...(isCrowded ? [] : candidates),
    ...strokes.flatMap(({ through }) => through),
  ].map((station) => square(station, 0.6 * radius));
  const least = shown.length < visible.length ? THINNED_MARGIN : 2;
  const margin = isCrowded ? CROWDED_MARGIN : clamp(30 - spacing / 1.5, least, 22);

  const stubs = trackStubs(frame, new Set([...chosen, ...candidates]));
  const named = new Map<string, Point>();
  const label = (station: number, isChosen: boolean): void => {
    const text = shorten(city.nameAt(station));
    // The platforms of one complex are often stations of one name.
    const namesake = named.get(text);
    if (namesake && distance(namesake, spots[station]) < NAMESAKES_APART) return;
    const isMarked = marked.includes(station) || frame.featured.includes(station);
    const gap = 4 + (isMarked ? MARKER_RADIUS : Math.max(radius, 4));
    const length = context.measureText(text).width;
    const { x, y } = spots[station];
    const middle = y - LINE_HEIGHT / 2;
    const places = [
      [x + gap, middle],
      [x - gap - length, middle],
      [x - length / 2, y - gap - LINE_HEIGHT + 2],
      [x - length / 2, y + gap - 2],
    ].map(([left, top]): Box => ({ left, top, width: length, height: LINE_HEIGHT }));
    const [best] = places
      .filter(
        (place) =>
          place.left >= 0 &&
          place.left + length <= width &&
          place.top >= 0 &&
          place.top + LINE_HEIGHT <= height &&
          !taken.some((other) => overlap(place, other, isChosen ? 0 : margin)),
      )
      .map((box) => {
        const under = (others: Box[]): number =>
          others.filter((one) => overlap(box, one, 0)).length;
        return { box, hidden: under(obstacles), crossed: under(stubs.get(station) ?? []) };
      })
      .sort((a, b) => a.hidden - b.hidden || a.crossed - b.crossed);
    if (!best || (best.hidden > 0 && !isChosen)) return;
    const { box } = best;
    taken.push(box);
    named.set(text, spots[station]);
    if (!isChosen && !frame.isFaded && !hasDots(frame)) {
      context.beginPath();
      addDot(context, spots[station], 2.5);
      context.stroke();
      context.fill();
    }
    context.strokeText(text, box.left, box.top + LINE_HEIGHT / 2);
    context.fillText(text, box.left, box.top + LINE_HEIGHT / 2);
  };

  context.textAlign = "left";
  Object.assign(context, { fillStyle: INK, strokeStyle: "#fff", lineWidth: 5 });
  context.font = "650 13px Inter, system-ui, sans-serif";
  for (const station of chosen) label(station, true);
  Object.assign(
    context,
    isCrowded
      ? { fillStyle: INK, strokeStyle: PAPER, lineWidth: 4 }
      : { fillStyle: "#475463", strokeStyle: `${PAPER}d0`, lineWidth: 3 },
  );
  context.font = "500 11px Inter, system-ui, sans-serif";
  for (const station of candidates) label(station, false);
}

/** For each of the stations, a small box on each track as it leaves, for its name to keep off. */
function trackStubs({ scene, spots }: Frame, stations: ReadonlySet<number>): Map<number, Box[]> {
  const stubs = new Map<number, Box[]>();
  const add = (station: number, towards: number): void => {
    if (!stations.has(station)) return;
    const [a, b] = [spots[station], spots[towards]];
    const share = STUB_LENGTH / (distance(a, b) || 1);
    const [left, top] = [a.x + share * (b.x - a.x) - 2, a.y + share * (b.y - a.y) - 2];
    stubs.set(station, [...(stubs.get(station) ?? []), { left, top, width: 4, height: 4 }]);
  };
  for (const { from, to } of scene.city.drawing.tracks) {
    add(from, to);
    add(to, from);
  }
  return stubs;
}

function overlap(a: Box, b: Box, margin: number): boolean {
  return (
    a.left - margin < b.left + b.width &&
    b.left - margin < a.left + a.width &&
    a.top - margin < b.top + b.height &&
    b.top - margin < a.top + a.height
  );
}

function shorten(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}
