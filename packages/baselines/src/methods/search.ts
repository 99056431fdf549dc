import type { Step } from "@aten-transit/core/engine";

/** What every method does, on station indices. Weights are core's: see its `weights.ts`. */
export interface Search {
  readonly nodes: number;
  readonly arcs: number;
  /** How many objects the latest search took from the heap. */
  readonly visited: number;
  /** The steps of the best path that the method finds, or null. It stops as early as it can. */
  route(origin: number, destination: number): Step[] | null;
  /** Searches everything, after which `weightTo` answers for any destination. */
  explore(origin: number): void;
  /** Infinity where the method found no way. */
  weightTo(destination: number): number;
}
