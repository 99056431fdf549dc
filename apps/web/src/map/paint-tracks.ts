import { distance, type Point } from "../layout/geometry.js";
import { CLOSED, clamp, type Frame, faded, INK, stroke } from "./frame.js";

/** In stripes of the usual thickness. */
const WIDEST_BUNDLE = 3;
/** A thinned map is crowded until neighbouring stations are this many pixels apart. */
const CROWDED_SPACING = 30;

export function paintTracks(frame: Frame): void {
  const { context, scene, spots, spacing, width, height } = frame;
  const isFaded = scene.shading !== undefined;
  const { tracks, walks } = scene.city.drawing;
  const isCrowded = frame.shown.length < frame.visible.length && spacing < CROWDED_SPACING;
  const strength = isFaded ? 0.45 : 1;
  const thickness = clamp(spacing / (isFaded ? 7 : 5), 1, isFaded ? 3 : 4.5);
  const isAway = (a: Point, b: Point): boolean =>
    Math.max(a.x, b.x) < 0 ||
    Math.min(a.x, b.x) > width ||
    Math.max(a.y, b.y) < 0 ||
    Math.min(a.y, b.y) > height;
  const line = (a: Point, b: Point, offset: number, color: string): void => {
    // Which side is which goes by the compass, so that it holds from one track to the next.
    const across = (offset / (distance(a, b) || 1)) * (b.x - a.x > 2 * (b.y - a.y) ? 1 : -1);
    const [dx, dy] = [(a.y - b.y) * across, (b.x - a.x) * across];
    context.beginPath();
    context.moveTo(a.x + dx, a.y + dy);
    context.lineTo(b.x + dx, b.y + dy);
    context.strokeStyle = color;
    context.stroke();
  };

  // On a crowded map the routes' own colours would drown those of the answer.
  const shade = (color: string): string =>
    isFaded && isCrowded ? faded(INK, 0.4) : faded(color, strength);
  const colors = new Map(scene.city.routes.map(({ color }) => [color, shade(color)]));
  const closed: [Point, Point, number][] = [];
  for (const { from, to, stripes } of tracks) {
    if (isAway(spots[from], spots[to])) continue;
    // Dozens of bus routes share a main street, and side by side they would be wider than a block.
    const pitch = thickness * Math.min(1, WIDEST_BUNDLE / stripes.length);
    context.lineWidth = Math.max(pitch, 0.6);
    stripes.forEach(({ color, lines }, at) => {
      const offset = (at - (stripes.length - 1) / 2) * pitch;
      if (lines.every((index) => scene.closedColors[index].has(color))) {
        closed.push([spots[from], spots[to], offset]);
      } else line(spots[from], spots[to], offset, colors.get(color) ?? color);
    });
  }
  context.lineWidth = thickness;
  context.setLineDash([thickness, 2.5 * thickness]);
  for (const [a, b, offset] of closed) line(a, b, offset, CLOSED);

  const walkColor = faded(INK, 0.5);
  context.lineWidth = 1;
  context.setLineDash([1, 3]);
  for (const [from, to] of isCrowded ? [] : walks) {
    if (!isAway(spots[from], spots[to])) line(spots[from], spots[to], 0, walkColor);
  }
  context.setLineDash([]);
}

/** The network without its colours. Track that a closed line has to itself is dashed. */
export function paintHairlines({ context, scene, spots, spacing }: Frame): void {
  for (const wantsClosed of [false, true]) {
    context.beginPath();
    for (const { from, to, stripes } of scene.city.drawing.tracks) {
      const isClosed = stripes.every(({ color, lines }) =>
        lines.every((index) => scene.closedColors[index].has(color)),
      );
      if (isClosed !== wantsClosed) continue;
      context.moveTo(spots[from].x, spots[from].y);
      context.lineTo(spots[to].x, spots[to].y);
    }
    context.setLineDash(wantsClosed ? [2, 5] : []);
    if (wantsClosed) stroke(context, CLOSED, 2);
    else stroke(context, `${INK}60`, clamp(spacing / 14, 0.6, 1));
  }
}

export function paintJourney({ context, scene, spots, radius }: Frame): void {
  const thickness = clamp(1.3 * radius, 4.5, 7);
  const trace = (through: number[]): void => {
    context.beginPath();
    for (const station of through) context.lineTo(spots[station].x, spots[station].y);
  };
  for (const { color, through } of scene.strokes) {
    trace(through);
    stroke(context, "#fff", thickness + 6);
    if (color) stroke(context, INK, thickness + 2);
  }
  for (const { color, through } of scene.strokes) {
    trace(through);
    context.setLineDash(color ? [] : [0.1, 5]);
    stroke(context, color ?? INK, color ? thickness : 3);
  }
  context.setLineDash([]);
}
