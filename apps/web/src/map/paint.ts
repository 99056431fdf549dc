import type { ZoomTransform } from "d3-zoom";
import { clamp, type Frame } from "./frame.js";
import type { Layer } from "./layer.js";
import { paintLabels } from "./paint-labels.js";
import { paintMarkers, paintStations, paintWash } from "./paint-stations.js";
import { paintHairlines, paintJourney, paintTracks } from "./paint-tracks.js";
import type { Scene } from "./scene.js";
import { thinOut } from "./thinning.js";

/** A station this far off the canvas may still colour its edge. */
const BLEED = 60;

/** A network with more stations than this is thinned, until the map is zoomed in on a few. */
const MOST_UNTHINNED = 600;

export interface Picture {
  scene: Scene;
  layer: Layer | undefined;
}

/** Paints the whole map, and returns how many stations that took. */
export function paint(
  canvas: HTMLCanvasElement,
  { scene, layer }: Picture,
  transform: ZoomTransform,
): number {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext("2d");
  if (!context) return 0;
  context.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(context, { lineCap: "round", lineJoin: "round", textBaseline: "middle" });

  const { drawing, byImportance } = scene.city;
  const spots = drawing.points.map(({ x, y }) => ({
    x: transform.applyX(x),
    y: transform.applyY(y),
  }));
  const isInSight = (station: number): boolean => {
    const { x, y } = spots[station];
    return x > -BLEED && x < width + BLEED && y > -BLEED && y < height + BLEED;
  };
  const visible = byImportance.filter(isInSight);
  const spacing = drawing.spacing * transform.k;
  const gap = spots.length > MOST_UNTHINNED ? clamp(32 - spacing / 2.5, 0, 22) : 0;
  const shown = thinOut(byImportance, drawing.points, gap / transform.k).filter(isInSight);
  const radius = clamp(Math.sqrt(spacing) * 0.95, gap > 0 ? 3 : 1.2, gap > 0 ? 4.5 : 7.5);
  const isFaded = layer?.fadesNetwork === true;
  const frame: Frame = {
    context,
    scene,
    transform,
    isFaded,
    featured: layer?.featured ?? [],
    width,
    height,
    spots,
    visible,
    shown,
    spacing,
    radius,
  };
  const below = [
    layer?.under,
    ...(isFaded ? [paintHairlines] : [paintWash, paintTracks, paintStations]),
  ];
  for (const step of [...below, layer?.over, paintJourney, paintMarkers, paintLabels]) {
    context.save();
    step?.(frame);
    context.restore();
  }
  return visible.length;
}
