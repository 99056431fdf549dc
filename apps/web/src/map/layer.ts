import type { ComponentChildren } from "preact";
import type { LatLon } from "../layout/coordinates.js";
import type { Box, Point } from "../layout/geometry.js";
import type { Frame } from "./frame.js";

/** What is under the pointer, or at the map's centre when Enter is pressed. */
export interface Target {
  /** In the drawing's coordinates. */
  point: Point;
  /** Undefined on a diagram. */
  place: LatLon | undefined;
  /** The nearest station, if one is within reach. */
  station: number | undefined;
}

/** What a tab adds to the map. The map is repainted whenever the layer is replaced. */
export interface Layer {
  /** Painted below the tracks. */
  under?(frame: Frame): void;
  /** Painted above the tracks and stations, and below markers and names. */
  over?(frame: Frame): void;
  /** Draws the network as grey hairlines, so that the only colours are the layer's. */
  fadesNetwork?: boolean;
  /** What it covers, in the drawing's coordinates. A map that has not been moved closes in on it. */
  extent?: Box;
  /** The stations to name before any others. */
  featured?: number[];
  /** Takes the place of choosing a station. */
  click?(target: Target): void;
  /** What to say beside the pointer. With nothing, a station has its usual tip. */
  tip?(target: Target): ComponentChildren;
  legend?: ComponentChildren;
}
