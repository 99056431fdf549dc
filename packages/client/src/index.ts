export { AtenClient } from "./client.js";
export type {
  AssignmentFileOptions,
  AssignmentRequest,
  DemandRequest,
  DemandSummary,
  DemandUploadOptions,
  RankingFileOptions,
  RankingRequest,
} from "./demand.js";
export { ApiError } from "./errors.js";
export type { CallOptions, ClientOptions } from "./http.js";
export type { Job, Jobs, SubmitOptions, WaitOptions } from "./jobs.js";
export type {
  AccessibilityRequest,
  MatrixFileOptions,
  MatrixJob,
  MatrixJson,
  MatrixRequest,
} from "./matrices.js";
export type {
  ImpactRequest,
  ImportedNetwork,
  ImportOptions,
  NetworkSummary,
  Networks,
  RouteRequest,
  StoredNetwork,
} from "./networks.js";
export type {
  AccessibilityFileOptions,
  AccessibilityJson,
  AccessibilityQuestion,
  AccessTableSummary,
  PlaceRequest,
  PlacesSummary,
  StreetsSummary,
} from "./places.js";
export type { Upload, Uploads } from "./uploads.js";
