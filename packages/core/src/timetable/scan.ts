import type { WalkLists } from "../matrix/rows.js";
import type { Program } from "./program.js";
import type { Schedule } from "./schedule.js";

/** The rank that stands for the mean. */
export const MEAN = 0;

/**
 * A matrix as a scan sees it: journeys from sources to targets, in the time of its program. On a
 * mirrored schedule the sources are the matrix's columns.
 */
export interface Scan {
  readonly schedule: Schedule;
  readonly program: Program;
  /** From each source to entries, to each target from exits, and from each source to targets. */
  readonly access: WalkLists;
  readonly egress: WalkLists;
  readonly direct: WalkLists;
  readonly minutes: number;
  readonly maxTime: number;
  readonly maxTransfers: number;
  /** For each measure, which of a pair's sorted times it is, counting from 1; or `MEAN`. */
  readonly ranks: readonly number[];
  /** The row-major cells of each measure. */
  readonly cells: readonly Uint32Array[];
  readonly sourcesAreRows: boolean;
}

export function listCount({ first }: WalkLists): number {
  return first.length - 1;
}
