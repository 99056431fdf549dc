import type { Impact, Journey, ListedStation, Network, Scenario } from "@aten-transit/core";
import type { DemandRequest } from "./demand.js";
import { ApiError } from "./errors.js";
import type { CallOptions, Http } from "./http.js";
import type { MatrixRequest } from "./matrices.js";
import type { PlaceRequest } from "./places.js";
import { type Upload, Uploads } from "./uploads.js";

export interface NetworkSummary extends Upload {
  stations: number;
  lines: number;
  sections: number;
}

export interface ImportedNetwork extends NetworkSummary {
  /** What was made of the file, in sentences. The loader's `ImportReport`, without its dependencies. */
  report: {
    kind: "json" | "gtfs" | "tables";
    /** GTFS: the date, window and modes taken, and what was left out. */
    summary?: string;
    read: string[];
    assumed: string[];
    dropped: string[];
    warnings: string[];
  };
}

export interface StoredNetwork extends ImportedNetwork {
  network: Network;
}

/** How a feed or tables are read. Each is the flag of `aten import` with the same name. */
export interface ImportOptions {
  /** Names the file in messages, and a network that has no name. */
  fileName?: string;
  date?: string;
  window?: string;
  modes?: readonly string[];
  walkRadius?: number;
  timetable?: boolean;
  days?: number;
  defaultTransfer?: number;
  encoding?: string;
  timeUnit?: "seconds" | "minutes";
  clockFormat?: "m:ss" | "h:mm";
  decimalMark?: "point" | "comma";
  /** Each is ROLE=HEADING. */
  column?: readonly string[];
  speed?: number;
  sectionTime?: number;
  dwell?: number;
}

export interface RouteRequest
  extends Pick<
      MatrixRequest,
      | "networkId"
      | "wait"
      | "transferPenalty"
      | "minTransfer"
      | "depart"
      | "arrive"
      | "maxTransfers"
      | "maxTime"
      | "scenario"
    >,
    PlaceRequest {
  /** A station's id, name or alias; a point as `LAT,LON`; or, with places, the id of one. */
  from: string;
  to: string;
}

export interface ImpactRequest
  extends Omit<RouteRequest, "from" | "to" | keyof PlaceRequest>,
    Pick<MatrixRequest, "origins" | "destinations">,
    DemandRequest {
  scenario: Scenario;
}

/** The stored networks, and the questions about them that are answered at once. */
export class Networks extends Uploads<
  ImportOptions,
  NetworkSummary,
  ImportedNetwork,
  StoredNetwork,
  Network
> {
  readonly #http: Http;

  constructor(http: Http) {
    super(http, "networks");
    this.#http = http;
  }

  /** A network's stations with their lines, or those that `search` finds, best first. */
  stations(
    { networkId, ...query }: { networkId: string; search?: string },
    { signal }: CallOptions = {},
  ): Promise<ListedStation[]> {
    return this.#http.json({ path: ["networks", networkId, "stations"], query, signal });
  }

  /** The fastest journey, or null if there is none. */
  route(request: RouteRequest, options?: CallOptions): Promise<Journey | null> {
    return this.#ask<Journey>("route", request, options).catch((error) => {
      if (error instanceof ApiError && error.code === "no_journey") return null;
      throw error;
    });
  }

  /** Who gains and loses by a scenario. */
  impact(request: ImpactRequest, options?: CallOptions): Promise<Impact & { warnings?: string[] }> {
    return this.#ask("impact", request, options);
  }

  #ask<Answer>(
    question: string,
    { networkId, ...json }: { networkId: string },
    { signal }: CallOptions = {},
  ): Promise<Answer> {
    const path = ["networks", networkId, question];
    return this.#http.json({ method: "POST", path, json, signal });
  }
}
