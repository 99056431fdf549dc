import { type Assignment, AtenError, type Network } from "@aten-transit/core";
import {
  type AssignmentPlan,
  combineFlows,
  type Flows,
  planAssignment,
} from "@aten-transit/core/demand";
import { checkCells } from "../settings/limits.js";
import type { GraphOptions } from "../storage/records.js";
import { DEMAND_UPLOADS, type DemandRequest, openDemand, type Travellers } from "./demand.js";
import type { DocumentKind, Networks } from "./kind.js";

export type AssignmentRequest = GraphOptions & DemandRequest & { maxTime?: number };

/** All that the result's files are written from. */
export interface AssignmentDocument {
  assignment: Assignment;
  network: Pick<Network, "stations" | "lines" | "attribution">;
}

export interface Spec {
  options: GraphOptions & { maxTime?: number };
  origins: number;
  /** The network's stations and sections together. */
  size: number;
}

/** Every piece has figures for the whole network, so there are only enough to share the work. */
const MOST_TILES = 32;
/** A search costs about as much for each station or section as this many cells of a matrix. */
const CELLS_PER_ROW_SEARCHED = 4;
/** For each station or section: in a piece, and in the packed result. */
const PIECE_BYTES = 48;
const RESULT_BYTES = 100;

/** A thread plans once for all the tiles of a job that come its way. */
const plans = new WeakMap<Travellers, AssignmentPlan>();

function planOf(
  options: Spec["options"],
  travellers: Travellers,
  { graph }: Networks,
): AssignmentPlan {
  const { demand, walks } = travellers;
  if (!demand) throw new AtenError("invalid_option", "Give demand or demandId.");
  const plan =
    plans.get(travellers) ??
    planAssignment(graph(options), demand, { walks, maxTime: options.maxTime });
  plans.set(travellers, plan);
  return plan;
}

export const assignment: DocumentKind<
  AssignmentRequest,
  Spec,
  Flows,
  AssignmentDocument,
  Travellers
> = {
  uploads: DEMAND_UPLOADS,

  async check(request, given) {
    const network = given.network(request.scenario);
    const { travellers, warnings, rest: options } = await openDemand(request, network, given);
    // Demand with no rows still has its tables, all of zeros.
    const origins = Math.max(1, planOf(options, travellers, given).originCount);
    checkCells({ rows: origins, columns: network.stations.length, layers: 1 }, given.settings);
    const size = network.stations.length + network.sections.length;
    return { spec: { options, origins, size }, prepared: travellers, warnings };
  },

  cut({ origins, size }, { tileCells }) {
    const worthATile = Math.ceil(tileCells / CELLS_PER_ROW_SEARCHED / size);
    const rowsPerTile = Math.min(origins, Math.max(worthATile, Math.ceil(origins / MOST_TILES)));
    const tileBytes = Math.ceil(size * (PIECE_BYTES + (RESULT_BYTES * rowsPerTile) / origins));
    return { rows: origins, rowsPerTile, tileBytes };
  },

  compute: ({ options }, { start, end }, given) =>
    planOf(options, given.prepared, given).flowsOf(start, end),

  combine({ options }, pieces, given) {
    const graph = given.graph(options);
    const { stations, lines, attribution } = graph.network;
    return { assignment: combineFlows(graph, pieces), network: { stations, lines, attribution } };
  },
};
