import type { Impact, Journey, ListedStation, StationListOptions } from "@aten-transit/core";
import type { Layer, MapOptions, MatrixSource } from "@aten-transit/export";
import { rowsPerTile } from "@aten-transit/threads";
import type { DemandRequest } from "../kinds/demand.js";
import { graphKey, type NetworkHandle } from "../kinds/graph-cache.js";
import type { Submission } from "../kinds/plan.js";
import type { ImpactQuery, RouteQuery } from "../query-thread.js";
import type { RequestThreads } from "./request-threads.js";

const DIFFERENCE_BLOCK_CELLS = 250_000;

/** A matrix that is ready to be encoded. */
export interface Result {
  source: MatrixSource;
  names: Map<string, string>;
  map?: MapOptions;
}

/**
 * Questions that are answered while the client waits. Work on one graph takes one thread, so that
 * expanding it leaves the others free.
 */
export class Queries {
  readonly #threads: RequestThreads;

  constructor(threads: RequestThreads) {
    this.#threads = threads;
  }

  /** Not stopped when the client leaves: that would throw away a graph that others will want. */
  route(
    network: NetworkHandle,
    query: RouteQuery,
    uploads: Submission["uploads"] = {},
  ): Promise<Journey | null> {
    // Reading an upload can take long, and must not hold up plain routes.
    const pool = Object.keys(uploads).length > 0 ? this.#threads.impacts : this.#threads.queries;
    return pool.run("route", { network, query, uploads }, { lane: graphKey(network, query) });
  }

  stations(network: NetworkHandle, query: StationListOptions): Promise<ListedStation[]> {
    return this.#threads.queries.run(
      "stations",
      { network, query },
      { lane: graphKey(network, {}) },
    );
  }

  impact(
    network: NetworkHandle,
    query: ImpactQuery & DemandRequest,
    signal: AbortSignal,
    uploads: Submission["uploads"] = {},
  ): Promise<Impact & { warnings?: string[] }> {
    return this.#threads.impacts.run("impact", { network, query, uploads }, { signal });
  }

  /** Each block is computed when it is asked for, so a slow reader occupies no thread. */
  async differences(network: NetworkHandle, query: ImpactQuery, layers: Layer[]): Promise<Result> {
    const { impacts } = this.#threads;
    const lane = graphKey(network, query);
    const input = { network, query, layers: layers.length };
    const { origins, destinations, names } = await impacts.run("impactStations", input, { lane });
    const rows = rowsPerTile(destinations.length, DIFFERENCE_BLOCK_CELLS);
    const source: MatrixSource = {
      origins,
      destinations,
      layers,
      async *blocks() {
        for (let first = 0; first < origins.length; first += rows) {
          const block = { ...query, origins: origins.slice(first, first + rows), destinations };
          yield* await impacts.run("differences", { network, query: block }, { lane });
        }
      },
    };
    return { source, names: new Map(names) };
  }
}
