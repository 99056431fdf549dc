import { AtenError, type ClosureHarm, type ClosureKind } from "@aten-transit/core";
import { caveatOf, planRanking, type RankingPlan, worstFirst } from "@aten-transit/core/demand";
import { plural } from "@aten-transit/core/text";
import { describeLimit } from "../settings/limits.js";
import type { GraphOptions } from "../storage/records.js";
import { DEMAND_UPLOADS, type DemandRequest, openDemand, type Travellers } from "./demand.js";
import type { DocumentKind, Networks } from "./kind.js";

interface Question extends GraphOptions {
  close: ClosureKind;
  maxTime?: number;
}

export type RankingRequest = Question & DemandRequest;

export interface Spec {
  options: Question;
  closures: number;
  /** What one closure costs, in cells of a matrix. */
  cells: number;
  /** Of the longest row, as JSON. */
  rowBytes: number;
}

/** A ranking stores none of the times that it compares, so it may compare more than a matrix holds. */
const CELLS_COMPARED_PER_CELL_HELD = 100;
/** Changing the network and preparing it costs about as much for each section as this many cells. */
const CELLS_PER_SECTION = 200;
const MOST_TILES = 1000;
const FIGURES_BYTES = 200;

/** A thread measures the open network once for all the tiles of a job that come its way. */
const plans = new WeakMap<Travellers, RankingPlan>();

function planOf(options: Question, travellers: Travellers, { graph }: Networks): RankingPlan {
  const { close, maxTime } = options;
  const plan =
    plans.get(travellers) ?? planRanking(graph(options), { ...travellers, close, maxTime });
  plans.set(travellers, plan);
  return plan;
}

export const ranking: DocumentKind<RankingRequest, Spec, ClosureHarm[], ClosureHarm[], Travellers> =
  {
    uploads: DEMAND_UPLOADS,

    async check(request, given) {
      const { settings } = given;
      const network = given.network(request.scenario);
      const { travellers, warnings, rest: options } = await openDemand(request, network, given);
      const { closures, cellCount } = planOf(options, travellers, given);
      if (closures.length * cellCount > CELLS_COMPARED_PER_CELL_HELD * settings.maxCells) {
        const work = `${plural(closures.length, "closure")} of ${plural(cellCount, "pair")}`;
        const limit = `${CELLS_COMPARED_PER_CELL_HELD} times ${describeLimit(settings, "maxCells")}`;
        throw new AtenError("limit_exceeded", `${work} are over ${limit}.`);
      }
      const spec = {
        options,
        closures: closures.length,
        cells: cellCount + CELLS_PER_SECTION * network.sections.length,
        rowBytes:
          closures.reduce(
            (most, one) => Math.max(most, Buffer.byteLength(JSON.stringify(one))),
            0,
          ) + FIGURES_BYTES,
      };
      const caveat = caveatOf(network, options.close);
      return { spec, prepared: travellers, warnings: caveat ? [...warnings, caveat] : warnings };
    },

    cut({ closures, cells, rowBytes }, { tileCells }) {
      const wanted = Math.max(tileCells / (cells || 1), closures / MOST_TILES);
      const rowsPerTile = Math.min(closures, Math.ceil(wanted));
      return { rows: closures, rowsPerTile, tileBytes: 2 * rowsPerTile * rowBytes };
    },

    compute({ options }, { start, end }, given) {
      const { closures, harmOf } = planOf(options, given.prepared, given);
      return closures.slice(start, end).map(harmOf);
    },

    combine: (_spec, pieces) => worstFirst([...pieces].flat()),
  };
