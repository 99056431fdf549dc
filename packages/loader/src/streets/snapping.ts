import type { Point } from "@aten-transit/core";
import { EARTH_RADIUS_METRES, RADIANS } from "@aten-transit/core/places";
import Flatbush from "flatbush";
import { metresBetween } from "../gtfs/geo.js";
import { GAP, type Ways } from "./read-ways.js";
import type { StreetGraph } from "./street-graph.js";

const METRES_PER_DEGREE = EARTH_RADIUS_METRES * RADIANS;

/** Most points are this near a way, and one look finds it. */
const BESIDE_METRES = 50;

/** Keeps rounding from losing the very way that a bound came from. */
const SLACK_METRES = 0.01;

/** Where a point joins the streets. */
export interface Snap {
  street: number;
  /** Metres from the street's first end. */
  along: number;
  /** Metres from the point to the street. */
  away: number;
}

/** Finds the nearest point on any way, between its nodes too. */
export class Snapper {
  readonly #ways: Ways;
  readonly #graph: StreetGraph;
  /** The steps of the ways' path, in the order that the index numbers them. */
  readonly #steps: Int32Array;
  readonly #index: Flatbush;

  /** The graph must have a street. */
  constructor(ways: Ways, graph: StreetGraph) {
    const { path, lat, lon } = ways;
    this.#ways = ways;
    this.#graph = graph;
    this.#steps = path.map((_, at) => at).filter((at) => graph.streetAt[at] !== GAP);
    this.#index = new Flatbush(this.#steps.length);
    for (const at of this.#steps) {
      const a = path[at];
      const b = path[at + 1];
      this.#index.add(
        Math.min(lon[a], lon[b]),
        Math.min(lat[a], lat[b]),
        Math.max(lon[a], lon[b]),
        Math.max(lat[a], lat[b]),
      );
    }
    this.#index.finish();
  }

  /** Whether a point is in the rectangle that holds every way. */
  surrounds({ lat, lon }: Point): boolean {
    const { minX, minY, maxX, maxY } = this.#index;
    return lon >= minX && lon <= maxX && lat >= minY && lat <= maxY;
  }

  snap(point: Point, maxMetres: number): Snap | undefined {
    // Near a point the Earth is flat, with degrees of longitude this much shorter than those of latitude.
    const squeeze = Math.cos(point.lat * RADIANS);
    const reach = maxMetres / METRES_PER_DEGREE;
    const beside = this.#nearestWithin(
      point,
      squeeze,
      Math.min(reach, BESIDE_METRES / METRES_PER_DEGREE),
    );
    if (beside) return beside;
    // The index knows only boxes, and degrees. Its nearest is a first guess, which bounds the search.
    const guesses = this.#index.neighbors(point.lon, point.lat, 1, reach / squeeze);
    if (guesses.length === 0) return undefined;
    const guess = this.#nearestOf(guesses, point, squeeze, reach)?.away ?? maxMetres;
    return this.#nearestWithin(
      point,
      squeeze,
      Math.min(reach, (guess + SLACK_METRES) / METRES_PER_DEGREE),
    );
  }

  /** `height` is in degrees of latitude. */
  #nearestWithin(point: Point, squeeze: number, height: number): Snap | undefined {
    const { lat, lon } = point;
    const width = height / squeeze;
    const near = this.#index.search(lon - width, lat - height, lon + width, lat + height);
    return this.#nearestOf(near, point, squeeze, height);
  }

  #nearestOf(near: number[], point: Point, squeeze: number, height: number): Snap | undefined {
    const { path, lat, lon } = this.#ways;
    let bestSquared = height * height;
    let bestStep = GAP;
    let bestShare = 0;
    for (const item of near) {
      const step = this.#steps[item];
      // Two ways may share a stretch. Measured alike they tie, and all points then join the same one.
      const a = Math.min(path[step], path[step + 1]);
      const b = Math.max(path[step], path[step + 1]);
      const x = (point.lon - lon[a]) * squeeze;
      const y = point.lat - lat[a];
      const dx = (lon[b] - lon[a]) * squeeze;
      const dy = lat[b] - lat[a];
      const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      const squared = (x - share * dx) ** 2 + (y - share * dy) ** 2;
      if (squared > bestSquared || (squared === bestSquared && step < bestStep)) continue;
      bestSquared = squared;
      bestStep = step;
      bestShare = a === path[step] ? share : 1 - share;
    }
    if (bestStep === GAP) return undefined;
    const [a, b] = [path[bestStep], path[bestStep + 1]].map((n) => ({ lat: lat[n], lon: lon[n] }));
    return {
      street: this.#graph.streetAt[bestStep],
      along: this.#graph.along[bestStep] + bestShare * metresBetween(a, b),
      away: Math.sqrt(bestSquared) * METRES_PER_DEGREE,
    };
  }
}
