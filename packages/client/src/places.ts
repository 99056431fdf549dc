import type { Decay, Place } from "@aten-transit/core";
import type { Upload } from "./uploads.js";

/** What a request says of places and their walks. Each id is that of an upload. */
export interface PlaceRequest {
  /** The origins and the destinations. */
  placesId?: string;
  /** Places for one end only. An end without places has the stations. */
  originPlacesId?: string;
  destinationPlacesId?: string;
  /** A few places, such as a point on a map, need no upload. */
  places?: readonly ListedPlace[];
  originPlaces?: readonly ListedPlace[];
  destinationPlaces?: readonly ListedPlace[];
  /** Walks follow these streets. */
  streetsId?: string;
  /** This table lists all the walks. */
  accessId?: string;
  /** The longest walk, in seconds. 1200 when absent. */
  maxWalk?: number;
  /** In km/h. 4.68 when absent. */
  walkSpeed?: number;
}

type ListedPlace = Pick<Place, "id" | "lat" | "lon" | "properties">;

export interface PlacesSummary extends Upload {
  places: number;
  /** Those that hold numbers, and so can be opportunities. */
  columns: string[];
  warnings: string[];
}

export interface StreetsSummary extends Upload {
  /** To be shown with whatever is computed from them. */
  attribution: string;
}

export interface AccessTableSummary extends Upload {
  walks: number;
  warnings: string[];
}

export interface AccessibilityQuestion {
  /** Columns of the destination places. Without any, each destination counts as one. */
  opportunities?: readonly string[];
  /** The cutoffs, in seconds. */
  within: readonly number[];
  /** `step` when absent. */
  decay?: Decay;
  /** For `linear` and `logistic`, in seconds. 600 when absent. */
  decayWidth?: number;
}

export interface AccessibilityFileOptions {
  /** `json` when absent. */
  format?: "csv" | "json" | "geojson";
}

export interface AccessibilityJson {
  attribution?: string;
  origins: string[];
  /** Each list has a value for every origin. With a scenario, the last three replace `accessibility`. */
  scores: ({ opportunity: string; cutoffSeconds: number } & {
    [Name in "accessibility" | "before" | "after" | "change"]?: number[];
  })[];
}
