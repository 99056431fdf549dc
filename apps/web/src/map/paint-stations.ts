import type { Point } from "../layout/geometry.js";
import { addDot, CLOSED, clamp, type Frame, faded, fill, INK, stroke } from "./frame.js";

export const MARKER_RADIUS = 10;

/** Below this spacing, uncoloured stations would hide the lines. */
const LEAST_SPACING_FOR_DOTS = 8;

/** A wash of each station's colour around it, which shows the bands as areas. */
export function paintWash({ context, scene, spots, visible, shown, spacing }: Frame): void {
  const { shading } = scene;
  if (!shading) return;
  const { scale, values } = shading;
  // Where most stations have no dot, the wash has to tell their times.
  const strength = clamp(0.6 - (0.4 * shown.length) / visible.length, 0.22, 0.5);
  const bands = [...scale.colors.entries()];
  // The bands that matter most go on top: the quickest or latest journeys, or the longest delays.
  for (const [band, color] of { time: bands.toReversed(), last: bands, delay: bands.slice(1) }[
    shading.kind
  ]) {
    context.fillStyle = faded(color, strength);
    for (const station of visible) {
      if (scale.bandOf(values[station]) !== band) continue;
      context.beginPath();
      addDot(context, spots[station], clamp(3.2 * Math.sqrt(spacing), 4, 60));
      context.fill();
    }
  }
}

export function hasDots({ scene, spacing }: Frame): boolean {
  return scene.shading !== undefined || spacing >= LEAST_SPACING_FOR_DOTS;
}

export function paintStations(frame: Frame): void {
  const { context, scene, spots, shown, spacing, radius } = frame;
  const { shading, city } = scene;
  const hasRoom = spacing >= LEAST_SPACING_FOR_DOTS;
  for (const station of shown.toReversed()) {
    const routes = city.routesAt[station];
    if (!hasDots(frame) && routes.length > 0) continue;
    const band = shading?.scale.bandOf(shading.values[station]);
    if (shading && band === undefined) {
      paintCross(context, spots[station], 0.7 * radius, shading.kind === "delay" ? INK : "#6b7785");
      continue;
    }
    context.beginPath();
    if (shading && band !== undefined) {
      addDot(context, spots[station], radius);
      fill(context, shading.scale.colors[band]);
      if (hasRoom) stroke(context, "#16212e99", 0.7);
    } else {
      const isInterchange = routes.some(({ color }) => color !== routes[0].color);
      addDot(context, spots[station], radius * (isInterchange ? 0.8 : 0.55));
      fill(context, "#fff");
      stroke(context, isInterchange ? INK : (routes[0]?.color ?? INK), clamp(radius / 3.2, 1, 2));
    }
  }
}

/** Closed stations, the journey's changes, and its two ends. */
export function paintMarkers({ context, scene, spots }: Frame): void {
  const disc = (station: number, radius: number, inside: string, edge: string): void => {
    context.beginPath();
    addDot(context, spots[station], radius);
    fill(context, inside);
    stroke(context, edge, 2);
  };
  for (const station of scene.closedStations) {
    disc(station, MARKER_RADIUS - 1, CLOSED, "#fff");
    paintCross(context, spots[station], 3.2, "#fff");
  }
  for (const station of journeyStops(scene.strokes)) disc(station, 5, "#fff", INK);
  context.font = "700 11px Inter, sans-serif";
  context.textAlign = "center";
  for (const [letter, station] of Object.entries({ A: scene.origin, B: scene.destination })) {
    if (station === undefined) continue;
    disc(station, MARKER_RADIUS, INK, "#fff");
    context.fillStyle = "#fff";
    context.fillText(letter, spots[station].x, spots[station].y + 0.5);
  }
}

export function journeyStops(strokes: Frame["scene"]["strokes"]): number[] {
  return strokes.flatMap(({ through }) => [through[0], through[through.length - 1]]);
}

function paintCross(
  context: CanvasRenderingContext2D,
  { x, y }: Point,
  reach: number,
  color: string,
): void {
  context.beginPath();
  for (const side of [-reach, reach]) {
    context.moveTo(x - reach, y - side);
    context.lineTo(x + reach, y + side);
  }
  stroke(context, color, clamp(reach / 1.7, 0.8, 2));
}
