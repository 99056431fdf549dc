import { workerData } from "node:worker_threads";
import type {
  Difference,
  Impact,
  Journey,
  ListedStation,
  MatrixOptions,
  PathOptions,
  PlaceOptions,
  StationListOptions,
} from "@aten-transit/core";
import { differenceBlocks, listStations, shortestPath, summariseImpact } from "@aten-transit/core";
import { serveTasks, splitOptions } from "@aten-transit/threads";
import { type NetworkHandle, networksOf } from "./kinds/graph-cache.js";
import { openPlaces, type PlaceRequest } from "./kinds/places.js";
import { type Plan, planJob, type Submission, uploadReader } from "./kinds/plan.js";
import { resolveStations } from "./kinds/stations.js";
import type { Settings } from "./settings/settings.js";
import type { GraphOptions, Labels } from "./storage/records.js";

// A query's options are passed on to the library as they are.

export interface RouteQuery
  extends GraphOptions,
    PlaceRequest,
    Omit<PathOptions, keyof PlaceOptions> {
  from: string;
  to: string;
}

export interface ImpactQuery extends GraphOptions, Omit<MatrixOptions, "measures"> {}

interface On<Query> {
  network: NetworkHandle;
  query: Query;
}

const settings: Settings = workerData;

const tasks = {
  stations: ({ network, query }: On<StationListOptions>): ListedStation[] =>
    listStations(networksOf(network, settings).network(), query),

  async route({
    network,
    query,
    uploads,
  }: On<RouteQuery> & Pick<Submission, "uploads">): Promise<Journey | null> {
    const [walking, rest] = await openPlaces(query, {
      upload: uploadReader(uploads, settings),
      settings,
    });
    const [, { from, to, scenario: _, ...options }] = splitOptions(rest);
    return shortestPath(networksOf(network, settings).graph(rest), from, to, {
      ...options,
      ...walking,
    });
  },

  plan: (submission: Submission): Promise<Plan> => planJob(submission, settings),

  /** The stations of an impact, which are those that exist before the scenario. */
  impactStations({ network, query, layers }: On<ImpactQuery> & { layers: number }): Labels {
    const given = networksOf(network, settings);
    given.graph(query);
    return resolveStations(given.network(), query, layers, settings);
  },

  impact({ network, query }: On<ImpactQuery>): Impact {
    const before = networksOf(network, settings).network();
    const { origins, destinations } = resolveStations(before, query, 1, settings);
    return summariseImpact(differences(network, { ...query, origins, destinations }));
  },

  differences({ network, query }: On<ImpactQuery>): Omit<Difference, "destinations">[] {
    return Array.from(differences(network, query), ({ destinations: _, ...block }) => block);
  },
};

function differences(
  network: NetworkHandle,
  { scenario, ...query }: ImpactQuery,
): Iterable<Difference> {
  const { graph } = networksOf(network, settings);
  const after = graph({ ...query, scenario });
  return differenceBlocks(graph(query), after, splitOptions(query)[1]);
}

export type QueryTasks = typeof tasks;
export default serveTasks(tasks);
