import type { Measure, Scenario, WaitMode } from "@aten-transit/core";
import type { Job } from "./jobs.js";
import type { AccessibilityQuestion, PlaceRequest } from "./places.js";

export interface MatrixRequest extends PlaceRequest {
  networkId: string;
  /** Stations by id, name or alias, or places by id. All of them, in file order, when absent. */
  origins?: readonly string[];
  destinations?: readonly string[];
  /** `["seconds"]` when absent. */
  measures?: readonly Measure[];
  /** Which boardings wait half a headway. */
  wait?: WaitMode;
  /** Seconds that a change counts for in the choice of journey, and not in its time. */
  transferPenalty?: number;
  /** Journeys of more seconds count as unreachable. */
  maxTime?: number;
  scenario?: Scenario;
}

export interface AccessibilityRequest
  extends Omit<MatrixRequest, "measures">,
    AccessibilityQuestion {}

export interface MatrixJob extends Job {
  rows: number;
  columns: number;
  measures: Measure[];
}

export interface MatrixFileOptions {
  /** `csv` when absent. `geojson` is for a job with one origin. */
  format?: "csv" | "wide" | "json" | "bin" | "parquet" | "omx" | "geojson";
  /** All of the job's when absent. `wide` and `bin` hold only one. */
  measures?: readonly Measure[];
  /** Origins to skip, and the most to send. */
  offset?: number;
  limit?: number;
  /** Adds station names to `csv` and `parquet`. */
  names?: boolean;
  /** Leaves pairs with no journey out of `csv` and `parquet`. */
  omitUnreachable?: boolean;
  /** Keeps text out of an `omx` file's lookups, for AequilibraE. */
  numericLookups?: boolean;
}

/** Each measure that was asked for has a row for each origin, with null where there is no journey. */
export type MatrixJson = { origins: string[]; destinations: string[] } & {
  [Name in Measure]?: (number | null)[][];
};
