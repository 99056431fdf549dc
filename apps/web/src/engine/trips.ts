import {
  findStation,
  type Graph,
  type Journey,
  lastTrains,
  shortestPath,
  travelTimeMatrix,
} from "@aten-transit/core";
import { formatClock, parseClockSpan, parseClockTime } from "@aten-transit/core/text";
import type { When } from "./conditions.js";

const NOON = 12 * 3600;
const MOST_JOURNEYS_LISTED = 8;

/** With `by`, it asks for last trains. With neither that nor `when`, the headways answer. */
export interface TripQuestion {
  from: string;
  to: string | undefined;
  when: When | undefined;
  by: string | undefined;
}

export interface Trips {
  question: TripQuestion;
  /** The origin's id. */
  from: string;
  /** For each station, in file order: the travel time, or the last departure that reaches it. */
  values: Uint32Array;
  /** Undefined without a destination. Over a window, it is the first. */
  journey?: Journey | null;
  /** What it would be without the closures. */
  usual?: Journey | null;
  window?: OverWindow;
  warnings: string[];
}

/** One pair's times over the minutes of a window, and the journeys that give them. */
export interface OverWindow {
  median: number;
  min: number;
  max: number;
  journeys: Journey[];
  hasMore: boolean;
}

/** `usualGraph` is the one without closures, if there are any. */
export function findTrips(graph: Graph, question: TripQuestion, usualGraph?: Graph): Trips {
  const { from, to, when, by } = question;
  const warnings: string[] = [];
  const row = { origins: [from], onWarning: (warning: string) => void warnings.push(warning) };
  const span = parseClockSpan(when?.depart ?? when?.arrive ?? "");
  const matrix = by
    ? undefined
    : travelTimeMatrix(graph, { ...row, ...when, measures: span && ["min", "max"] });
  const values = matrix?.seconds ?? lastTrains(graph, { ...row, by }).lastDeparture;
  const trips = { question, from: findStation(graph.network, from).id, values, warnings };
  if (to === undefined) return trips;

  if (span && matrix?.min && matrix.max) {
    const at = graph.network.stations.indexOf(findStation(graph.network, to));
    const found = journeysIn(graph, from, to, span, when?.arrive !== undefined);
    const window = { median: values[at], min: matrix.min[at], max: matrix.max[at], ...found };
    return { ...trips, window, journey: found.journeys[0] ?? null };
  }
  const options = by ? lastJourney(by) : when;
  const journey = shortestPath(graph, from, to, options);
  const usual = usualGraph ? shortestPath(usualGraph, from, to, options) : journey;
  return { ...trips, journey, usual };
}

/** The last train is the latest way to arrive by the deadline, setting off from noon on. */
function lastJourney(by: string): { arrive: string; maxTime: number } {
  const time = parseClockTime(by) ?? 0;
  const deadline = time <= NOON ? time + 2 * NOON : time;
  return { arrive: formatClock(deadline), maxTime: deadline - NOON };
}

/** The different journeys that the window's minutes lead to, from the end that the rider fixes. */
function journeysIn(
  graph: Graph,
  from: string,
  to: string,
  { start, end }: { start: number; end: number },
  isArrival: boolean,
): Pick<OverWindow, "journeys" | "hasMore"> {
  const journeys: Journey[] = [];
  let time = isArrival ? end - 60 : start;
  while (time >= start && time < end) {
    if (journeys.length === MOST_JOURNEYS_LISTED) return { journeys, hasMore: true };
    const journey = shortestPath(graph, from, to, {
      [isArrival ? "arrive" : "depart"]: formatClock(time),
    });
    if (!journey) break;
    journeys.push(journey);
    // A walk is the same at every minute.
    if (!journey.legs.some(({ type }) => type === "ride")) break;
    const { departure = time, arrival = time } = journey;
    time = 60 * (isArrival ? Math.ceil(arrival / 60) - 1 : Math.floor(departure / 60) + 1);
  }
  return { journeys, hasMore: false };
}
