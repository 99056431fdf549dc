import type { Assignment, ClosureHarm } from "@aten-transit/core";
import type {
  AssignmentFileOptions,
  AssignmentRequest,
  DemandSummary,
  DemandUploadOptions,
  RankingFileOptions,
  RankingRequest,
} from "./demand.js";
import { type ClientOptions, Http } from "./http.js";
import { Jobs } from "./jobs.js";
import type {
  AccessibilityRequest,
  MatrixFileOptions,
  MatrixJob,
  MatrixJson,
  MatrixRequest,
} from "./matrices.js";
import { type ImportOptions, Networks } from "./networks.js";
import type {
  AccessibilityFileOptions,
  AccessibilityJson,
  AccessTableSummary,
  PlacesSummary,
  StreetsSummary,
} from "./places.js";
import { Uploads } from "./uploads.js";

/** An aten server: each property is one of its collections. */
export class AtenClient {
  readonly networks: Networks;
  readonly places: Uploads<
    Pick<ImportOptions, "fileName" | "encoding" | "decimalMark">,
    PlacesSummary
  >;
  readonly streets: Uploads<Pick<ImportOptions, "fileName">, StreetsSummary>;
  readonly access: Uploads<
    Pick<ImportOptions, "fileName" | "encoding" | "decimalMark" | "timeUnit" | "clockFormat">,
    AccessTableSummary
  >;
  readonly accessibility: Jobs<AccessibilityRequest, AccessibilityJson, AccessibilityFileOptions>;
  readonly demand: Uploads<DemandUploadOptions, DemandSummary>;
  readonly assignments: Jobs<AssignmentRequest, Assignment, AssignmentFileOptions>;
  readonly rankings: Jobs<RankingRequest, ClosureHarm[], RankingFileOptions>;
  readonly matrices: Jobs<MatrixRequest, MatrixJson, MatrixFileOptions, MatrixJob>;

  /** `url` is the server's address, with its base path if it has one, and without `/v1`. */
  constructor(url: string | URL, options: ClientOptions = {}) {
    const http = new Http(url, options);
    this.networks = new Networks(http);
    this.places = new Uploads(http, "places");
    this.streets = new Uploads(http, "streets");
    this.access = new Uploads(http, "access");
    this.accessibility = new Jobs(http, "accessibility");
    this.demand = new Uploads(http, "demand");
    this.assignments = new Jobs(http, "assignments");
    this.rankings = new Jobs(http, "rankings");
    this.matrices = new Jobs(http, "matrices");
  }
}
