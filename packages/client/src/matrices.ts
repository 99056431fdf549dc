import type { MatrixMeasure, Scenario, WaitMode } from "@aten-transit/core";
import type { Job } from "./jobs.js";
import type { AccessibilityQuestion, PlaceRequest } from "./places.js";

export interface MatrixRequest extends PlaceRequest {
  networkId: string;
  /** Stations by id, name or alias, or places by id. All of them, in file order, when absent. */
  origins?: readonly string[];
  destinations?: readonly string[];
  /** `["seconds"]` when absent. */
  measures?: readonly MatrixMeasure[];
  /** Which boardings wait half a headway. */
  wait?: WaitMode;
  /** Seconds that a change counts for in the choice of journey, and not in its time. */
  transferPenalty?: number;
  /** Journeys of more seconds count as unreachable. */
  maxTime?: number;
  /** No change is quicker than this many seconds. */
  minTransfer?: number;
  /** Asks the timetable: when riders set off, as `08:15` or, for a matrix, `07:00-09:00`. */
  depart?: string;
  /** As `depart`, but when they are to be there. */
  arrive?: string;
  /** With a timetable, the most changes in a journey. */
  maxTransfers?: number;
  /** For the measure `lastDeparture`: when to be there. 04:00 next morning when absent. */
  by?: string;
  scenario?: Scenario;
}

export interface AccessibilityRequest
  extends Omit<MatrixRequest, "measures" | "by">,
    AccessibilityQuestion {}

export interface MatrixJob extends Job {
  rows: number;
  columns: number;
  measures: MatrixMeasure[];
}

export interface MatrixFileOptions {
  /** `csv` when absent. `geojson` is for a job with one origin. */
  format?: "csv" | "wide" | "json" | "bin" | "parquet" | "omx" | "geojson";
  /** All of the job's when absent. `wide` and `bin` hold only one. */
  measures?: readonly MatrixMeasure[];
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
  [Name in MatrixMeasure]?: (number | null)[][];
};
