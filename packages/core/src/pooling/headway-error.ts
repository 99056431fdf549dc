import { AtenError } from "../errors.js";
import { expand } from "../graph.js";
import { travelTimeMatrix } from "../matrix/matrix.js";
import { type Network, UNREACHABLE } from "../model.js";
import { DAY } from "../timetable/model.js";
import { patternsOf } from "./pool-of.js";

/** One sweep of the timetable takes this many origins at once. */
const ORIGINS = 64;

/** How far a network's headway times are from its own timetable's, over a sample of its pairs. */
export interface HeadwayError {
  /** The part of the day that was compared, as `HH:MM-HH:MM`. */
  window: string;
  origins: number;
  /** The pairs that both models join. */
  pairs: number;
  /** The summed absolute error over the summed time: 0.05 is 5%. Null without any pair. */
  error: number | null;
  /** The same with its sign. Above 0, headways make journeys too long. */
  bias: number | null;
  /** The pairs that the timetable joins, whenever the rider sets out, and headways do not. */
  missed: number;
}

/**
 * Compares headway times with the timetable's mean time for a rider who turns up at each minute of
 * the window. The origins are spread evenly over the stations that have a departure in it.
 */
export function headwayError(network: Network): HeadwayError {
  const window = patternsOf(network)?.window;
  if (window === undefined || network.timetable === undefined) {
    const message = "Only a network imported from GTFS with its timetable has an error to measure.";
    throw new AtenError("invalid_option", message);
  }
  const { sections, stations } = network;
  const boarded = new Set(sections.flatMap(({ from, noBoarding }) => (noBoarding ? [] : from)));
  const reached = new Set(sections.map(({ to }) => to));
  const ids = stations.map(({ id }) => id);
  const starts = ids.filter((id) => boarded.has(id));
  const count = Math.min(ORIGINS, starts.length);
  const origins = Array.from(
    { length: count },
    (_, at) => starts[Math.floor((at * starts.length) / count)],
  );

  const sums = { pairs: 0, missed: 0, time: 0, error: 0, bias: 0 };
  if (count > 0) {
    const graph = expand(network);
    const pairs = { origins, destinations: ids.filter((id) => reached.has(id)) };
    const { seconds } = travelTimeMatrix(graph, pairs);
    const { mean = [] } = travelTimeMatrix(graph, {
      ...pairs,
      depart: window,
      measures: ["mean"],
      maxTime: DAY,
    });
    for (const [cell, exact] of mean.entries()) {
      if (exact === 0 || exact === UNREACHABLE) continue;
      if (seconds[cell] === UNREACHABLE) {
        sums.missed++;
        continue;
      }
      sums.pairs++;
      sums.time += exact;
      sums.error += Math.abs(seconds[cell] - exact);
      sums.bias += seconds[cell] - exact;
    }
  }
  const share = (seconds: number): number | null =>
    sums.time > 0 ? Math.round((1e4 * seconds) / sums.time) / 1e4 : null;
  const { pairs, missed } = sums;
  return {
    window,
    origins: count,
    pairs,
    error: share(sums.error),
    bias: share(sums.bias),
    missed,
  };
}
