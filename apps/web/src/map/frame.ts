import type { ZoomTransform } from "d3-zoom";
import { mix } from "../colors.js";
import type { Point } from "../layout/geometry.js";
import type { Scene } from "./scene.js";

export const INK = "#16212e";
export const PAPER = "#f6f7f5";
export const CLOSED = "#c2320f";

/** What one painting of the map works with. Lengths are CSS pixels. */
export interface Frame {
  context: CanvasRenderingContext2D;
  scene: Scene;
  /** From the drawing's coordinates to the canvas. */
  transform: ZoomTransform;
  /** Whether the network is only the background to a layer. */
  isFaded: boolean;
  /** See `Layer.featured`. */
  featured: number[];
  width: number;
  height: number;
  /** Where each station is on the canvas. */
  spots: Point[];
  /** The stations on or near the canvas, the most important first. */
  visible: number[];
  /** Those of them that get a dot and may get a name: in a bus city, as many as have room. */
  shown: number[];
  /** The usual distance between neighbouring stations. */
  spacing: number;
  radius: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Adds a circle to the current path. */
export function addDot(context: CanvasRenderingContext2D, { x, y }: Point, radius: number): void {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

export function stroke(context: CanvasRenderingContext2D, color: string, width: number): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}

export function fill(context: CanvasRenderingContext2D, color: string): void {
  context.fillStyle = color;
  context.fill();
}

/** A colour mixed with the map's paper. Unlike transparency, it does not darken where it overlaps. */
export function faded(color: string, strength: number): string {
  return mix(PAPER, color, strength);
}
