import type { Graph } from "../graph.js";
import { type MatrixOptions, travelTimeMatrix } from "../matrix/matrix.js";
import { rejectUnknownOptions } from "../options.js";

const OPTIONS = ["origins", "destinations", "by", "maxTransfers", "onWarning"] as const;

export type LastTrainOptions = Pick<MatrixOptions, (typeof OPTIONS)[number]>;

export interface LastTrains {
  /** Station ids. */
  origins: string[];
  destinations: string[];
  /** Row-major, in seconds after midnight of the date; `UNREACHABLE` where no time will do. */
  lastDeparture: Uint32Array;
}

/**
 * For each pair, the latest second from noon on at which a rider can leave the origin and be at
 * the destination `by` 04:00 next morning, or the time given. The network needs a timetable.
 */
export function lastTrains(graph: Graph, options: LastTrainOptions = {}): LastTrains {
  rejectUnknownOptions("lastTrains", options, OPTIONS);
  const matrix = travelTimeMatrix(graph, { ...options, measures: ["lastDeparture"] });
  const { origins, destinations, lastDeparture } = matrix;
  return { origins, destinations, lastDeparture: lastDeparture as Uint32Array };
}
