import { type MatrixMeasure, UNREACHABLE } from "@aten-transit/core";
import { NO_CHANGE_DEFINED } from "@aten-transit/core/blocks";
import { isWindowMeasure } from "@aten-transit/core/options";

/** One value for each pair of stations. The last three are the differences that a scenario makes. */
export type Layer = MatrixMeasure | "before" | "after" | "change";

/** Consecutive rows of a matrix, row-major. Core's `Matrix` and `Difference` both fit. */
export type Block = { readonly origins: readonly string[]; readonly change?: Int32Array } & {
  readonly [Name in Exclude<Layer, "change" | `p${number}`>]?: Uint32Array;
};

/** `Block` leaves the percentiles unnamed, or only types with an index signature would fit it. */
export function layerOf(block: Block, layer: Layer): Cells | undefined {
  return (block as { [Name in Layer]?: Cells })[layer];
}

/** A matrix that is read a block at a time, so that nobody has to hold all of it. */
export interface MatrixSource {
  origins: readonly string[];
  destinations: readonly string[];
  /** The layers to write, in this order. */
  layers: readonly Layer[];
  /**
   * Every row, from the first, with at least the layers asked for. It may be called more than
   * once: JSON is written a layer at a time. Chunks may be views of a block, so do not reuse one.
   */
  blocks(layers: readonly Layer[]): AsyncIterable<Block> | Iterable<Block>;
}

export type Cells = Uint32Array | Int32Array;

const COLUMN_NAMES: Readonly<Record<string, string>> = {
  seconds: "seconds",
  ride: "ride_seconds",
  wait: "wait_seconds",
  walk: "walk_seconds",
  transfers: "transfers",
  before: "before_seconds",
  after: "after_seconds",
  change: "change_seconds",
  lastDeparture: "last_departure",
};

/** The layers, as a message lists them. */
export const LAYER_NAMES = `${Object.keys(COLUMN_NAMES).join(", ")}, mean, min, max, p1 to p99`;

export function isLayer(name: string): boolean {
  return Object.hasOwn(COLUMN_NAMES, name) || isWindowMeasure(name);
}

/** What a layer's column is called in the long formats. */
export function columnName(layer: Layer): string {
  return COLUMN_NAMES[layer] ?? `${layer}_seconds`;
}

/** The number that stands for "no value" among these cells. */
export function missingValue(cells: Cells): number {
  return cells instanceof Int32Array ? NO_CHANGE_DEFINED : UNREACHABLE;
}
