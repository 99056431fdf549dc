import type { ClosureKind, DemandRow } from "@aten-transit/core";
import type { MatrixRequest } from "./matrices.js";
import type { PlaceRequest } from "./places.js";
import type { Upload } from "./uploads.js";

export interface DemandUploadOptions {
  /** Names the file in messages. */
  fileName?: string;
  /** A square table has its destinations down the side. */
  transpose?: boolean;
  /** The sheet of a workbook, or the matrix of an OMX file. */
  sheet?: string;
  /** The heading over the riders in a long table. */
  riders?: string;
  encoding?: string;
  decimalMark?: "point" | "comma";
}

export interface DemandSummary extends Upload {
  bytes: number;
}

/** What a request says of who travels. */
export interface DemandRequest extends PlaceRequest {
  /** The id of an upload. Its rows are checked by the request that names it. */
  demandId?: string;
  /** A few rows need no upload. */
  demand?: readonly DemandRow[];
  /** The station that each of the uploaded table's own codes stands for. */
  codes?: Readonly<Record<string, string>>;
}

export interface AssignmentRequest
  extends DemandRequest,
    Pick<
      MatrixRequest,
      "networkId" | "scenario" | "wait" | "transferPenalty" | "minTransfer" | "maxTime"
    > {}

export interface AssignmentFileOptions {
  /** `json` when absent. `geojson` maps the sections. */
  format?: "json" | "csv" | "geojson";
  /** For `csv`. `sections` when absent. */
  table?: "sections" | "transfers" | "stations" | "lines" | "walks" | "totals";
}

/** Without demand, every pair counts as one. */
export interface RankingRequest extends AssignmentRequest {
  close: ClosureKind;
}

export interface RankingFileOptions {
  /** `json` when absent. */
  format?: "json" | "csv";
}
