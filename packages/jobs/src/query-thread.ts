import { workerData } from "node:worker_threads";
import type { Difference, Impact, Journey, Network } from "@aten-transit/core";
import { differenceBlocks, shortestPath, summariseImpact } from "@aten-transit/core";
import { StationFinder } from "@aten-transit/core/text";
import { serveTasks } from "@aten-transit/threads";
import { graphOf, type NetworkHandle, networkOf } from "./kinds/graph-cache.js";
import { checkCells, checkNetworkSize } from "./settings/limits.js";
import type { Settings } from "./settings/settings.js";
import { pack } from "./storage/packing.js";
import type { GraphOptions, JobSpec, Packed } from "./storage/records.js";

export interface RouteQuery extends GraphOptions {
  from: string;
  to: string;
  maxTime?: number;
}

/** Stations go by id, name or alias, and a missing list means all of them. */
export interface MatrixQuery extends GraphOptions {
  origins?: string[];
  destinations?: string[];
  maxTime?: number;
}

interface On<Query> {
  network: NetworkHandle;
  query: Query;
}

type Stations = Pick<JobSpec, "origins" | "destinations" | "names">;

const settings: Settings = workerData;

const tasks = {
  route({ network, query }: On<RouteQuery>): Journey | null {
    const graph = graphOf(network, query, vet);
    return shortestPath(graph, query.from, query.to, { maxTime: query.maxTime });
  },

  /** Everything that could be wrong with a job, found without expanding its network. */
  plan({ network, query, layers }: On<MatrixQuery> & { layers: number }): {
    rows: number;
    columns: number;
    spec: Packed<JobSpec>;
  } {
    const changed = networkOf(network, query.scenario);
    if (query.scenario) vet(changed);
    const spec: JobSpec = { ...query, ...resolveStations(changed, query, layers) };
    return { rows: spec.origins.length, columns: spec.destinations.length, spec: pack(spec) };
  },

  /** The stations of an impact, which are those that exist before the scenario. */
  impactStations({ network, query, layers }: On<MatrixQuery> & { layers: number }): Stations {
    graphOf(network, query, vet);
    return resolveStations(networkOf(network), query, layers);
  },

  impact({ network, query }: On<MatrixQuery>): Impact {
    const { origins, destinations } = resolveStations(networkOf(network), query, 1);
    return summariseImpact(differences(network, { ...query, origins, destinations }));
  },

  differences({ network, query }: On<MatrixQuery>): Omit<Difference, "destinations">[] {
    return Array.from(differences(network, query), ({ destinations: _, ...block }) => block);
  },
};

function vet(network: Network): void {
  checkNetworkSize(network, settings);
}

function differences(network: NetworkHandle, query: MatrixQuery): Iterable<Difference> {
  const { origins, destinations, maxTime } = query;
  const after = graphOf(network, query, vet);
  const before = graphOf(network, { ...query, scenario: undefined }, vet);
  return differenceBlocks(before, after, { origins, destinations, maxTime });
}

function resolveStations({ stations }: Network, query: MatrixQuery, layers: number): Stations {
  const finder = new StationFinder(stations);
  const [origins, destinations] = [query.origins, query.destinations].map(
    (list) => list?.map((name) => stations[finder.indexOf(name)]) ?? stations,
  );
  checkCells({ rows: origins.length, columns: destinations.length, layers }, settings);
  const named = [...new Set([...origins, ...destinations])];
  return {
    origins: origins.map(({ id }) => id),
    destinations: destinations.map(({ id }) => id),
    names: named.flatMap(({ id, name }) => (name === undefined ? [] : [[id, name]])),
  };
}

export type QueryTasks = typeof tasks;
export default serveTasks(tasks);
