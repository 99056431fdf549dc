import { workerData } from "node:worker_threads";
import type {
  Difference,
  DifferenceOptions,
  Impact,
  Journey,
  ListedStation,
  PathOptions,
  PlaceOptions,
  StationListOptions,
} from "@aten-transit/core";
import { differenceBlocks, listStations, shortestPath, summariseImpact } from "@aten-transit/core";
import { serveTasks, splitOptions } from "@aten-transit/threads";
import { caveats } from "./kinds/caveats.js";
import { type DemandRequest, openDemand } from "./kinds/demand.js";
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

export interface ImpactQuery
  extends GraphOptions,
    Omit<DifferenceOptions, "demand" | keyof PlaceOptions> {}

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
  }: On<RouteQuery> & Pick<Submission, "uploads">): Promise<
    (Journey & { warnings?: string[] }) | null
  > {
    const [walking, rest] = await openPlaces(query, {
      upload: uploadReader(uploads, settings),
      settings,
    });
    const [, { from, to, scenario: _, ...options }] = splitOptions(rest);
    const warnings: string[] = [];
    const networks = networksOf(network, settings);
    const journey = shortestPath(networks.graph(rest), from, to, {
      ...options,
      ...walking,
      onWarning: (warning) => warnings.push(warning),
    });
    if (journey) warnings.push(...caveats(networks, query, journey));
    return journey && warnings.length > 0 ? { ...journey, warnings } : journey;
  },

  plan: (submission: Submission): Promise<Plan> => planJob(submission, settings),

  /** The stations of an impact, which are those that exist before the scenario. */
  impactStations({ network, query, layers }: On<ImpactQuery> & { layers: number }): Labels {
    const given = networksOf(network, settings);
    given.graph(query);
    return resolveStations(given.network(), query, layers, settings);
  },

  async impact({
    network,
    query,
    uploads,
  }: On<ImpactQuery & DemandRequest> & Pick<Submission, "uploads">): Promise<
    Impact & { warnings?: string[] }
  > {
    const networks = networksOf(network, settings);
    const before = networks.network();
    const given = { upload: uploadReader(uploads, settings), settings };
    const { travellers, walking, warnings, rest } = await openDemand(query, before, given);
    const { demand, walks } = travellers;
    const { origins, destinations } = resolveStations(before, rest, 1, settings, walks);
    // Stations that the scenario adds or moves have walks of their own.
    const places = query.scenario?.set?.stations ? walking : { walks };
    const onWarning = (warning: string): number => warnings.push(warning);
    const impact = summariseImpact(
      differences(network, { ...rest, ...places, demand, origins, destinations, onWarning }),
    );
    const told = [...new Set([...caveats(networks, query), ...warnings])];
    return told.length > 0 ? { ...impact, warnings: told } : impact;
  },

  differences({ network, query }: On<ImpactQuery>): Omit<Difference, "destinations">[] {
    return Array.from(differences(network, query), ({ destinations: _, ...block }) => block);
  },
};

function differences(
  network: NetworkHandle,
  { scenario, ...query }: GraphOptions & DifferenceOptions,
): Iterable<Difference> {
  const { graph } = networksOf(network, settings);
  const after = graph({ ...query, scenario });
  return differenceBlocks(graph(query), after, splitOptions(query)[1]);
}

export type QueryTasks = typeof tasks;
export default serveTasks(tasks);
