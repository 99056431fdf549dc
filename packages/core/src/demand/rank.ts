import { engineOf, type Graph } from "../graph.js";
import { checkChoice, checkMaxTime, rejectUnknownOptions } from "../options.js";
import { PLACE_OPTIONS, type PlaceOptions } from "../places/ends.js";
import {
  CLOSURE_KINDS,
  type Closed,
  type ClosureKind,
  caveatOf,
  listClosures,
} from "./closures.js";
import { type Demand, endsIn, indexDemand, tidySum } from "./demand.js";
import { HarmMeter } from "./harm.js";
import { Pairs } from "./pairs.js";

export interface RankOptions extends PlaceOptions {
  /** What is closed, one at a time. A section is closed both ways. */
  close: ClosureKind;
  /** With it each pair counts as its riders; without, as one. */
  demand?: Demand;
  /** Journeys longer than this many seconds count as unreachable. */
  maxTime?: number;
  /** Called after each closure. */
  onProgress?(done: number, total: number): void;
}

/** One closure, and the harm that it does. */
export interface ClosureHarm extends Closed {
  /** Pairs, or riders, that had a journey and now have none. */
  cutOff: number;
  /** Only for a station: `cutOff` without the journeys that start or end there. */
  cutOffElsewhere?: number;
  slower: number;
  /** Summed over those that keep a journey. */
  addedSeconds: number;
  /** The share lost of the sum of 1 / time, over the journeys that take any time. */
  efficiencyLoss: number;
}

/** Closes each station, section or line in turn. The greatest loss of efficiency comes first. */
export function rankClosures(graph: Graph, options: RankOptions): ClosureHarm[] {
  const { closures, harmOf } = planRanking(graph, options);
  const caveat = options.onWarning && caveatOf(graph.network, options.close);
  if (caveat) options.onWarning?.(caveat);
  const rows = closures.map((closed, at) => {
    const row = harmOf(closed);
    options.onProgress?.(at + 1, closures.length);
    return row;
  });
  return worstFirst(rows);
}

/** A ranking for those who share its closures among threads or workers. */
export interface RankingPlan {
  readonly closures: Closed[];
  /** Of the matrix that each closure is judged by. */
  readonly cellCount: number;
  /** The first call also measures the network as it is. */
  harmOf(closed: Closed): ClosureHarm;
}

export function planRanking(graph: Graph, options: RankOptions): RankingPlan {
  const known = ["close", "demand", "maxTime", "onProgress", ...PLACE_OPTIONS];
  rejectUnknownOptions("rankClosures", options ?? {}, known);
  const kind = checkChoice("close", options?.close, CLOSURE_KINDS);
  const maxTime = checkMaxTime(options.maxTime);
  const engine = engineOf(graph);
  const ends = endsIn(engine, options);
  const demand = options.demand === undefined ? undefined : indexDemand(options.demand, ends);
  const pairs = new Pairs(ends, demand);
  let meter: HarmMeter | undefined;
  return {
    closures: listClosures(graph.network, kind),
    cellCount: pairs.origins.length * pairs.destinations.length,
    harmOf(closed) {
      meter ??= new HarmMeter(engine, pairs, maxTime);
      const harm = kind === "stations" ? meter.closeStation(closed.id) : meter.closeService(closed);
      return {
        ...closed,
        cutOff: tidySum(harm.cutOff + harm.stranded),
        ...(kind === "stations" && { cutOffElsewhere: tidySum(harm.cutOff) }),
        slower: tidySum(harm.slower),
        addedSeconds: tidySum(harm.addedSeconds),
        efficiencyLoss: meter.efficiency > 0 ? tidySum(harm.efficiency / meter.efficiency) : 0,
      };
    },
  };
}

/** Rows that tie stay in the order given. */
export function worstFirst(rows: ClosureHarm[]): ClosureHarm[] {
  return rows.sort(
    (a, b) =>
      b.efficiencyLoss - a.efficiencyLoss || b.cutOff - a.cutOff || b.addedSeconds - a.addedSeconds,
  );
}
