import {
  findStation,
  type Graph,
  type Journey,
  lastTrains,
  type Matrix,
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

interface Row extends Pick<Matrix, "min" | "max"> {
  values: Uint32Array;
  warnings: string[];
}

/** A long window in a bus city takes seconds, and choosing a destination does not change it. */
const latestRows = new WeakMap<Graph, { key: string; row: Row }>();

function rowOf(graph: Graph, { from, when, by }: TripQuestion, isWindow: boolean): Row {
  const key = JSON.stringify([from, when, by]);
  const latest = latestRows.get(graph);
  if (latest?.key === key) return latest.row;
  const warnings: string[] = [];
  const options = { origins: [from], onWarning: (warning: string) => void warnings.push(warning) };
  const matrix = by
    ? undefined
    : travelTimeMatrix(graph, { ...options, ...when, measures: isWindow ? ["min", "max"] : [] });
  const values = matrix?.seconds ?? lastTrains(graph, { ...options, by }).lastDeparture;
  const row = { values, min: matrix?.min, max: matrix?.max, warnings };
  latestRows.set(graph, { key, row });
  return row;
}

/** `usualGraph` is the one without closures, if there are any. */
export function findTrips(graph: Graph, question: TripQuestion, usualGraph?: Graph): Trips {
  const { from, to, when, by } = question;
  const span = parseClockSpan(when?.depart ?? when?.arrive ?? "");
  const { values, min, max, warnings } = rowOf(graph, question, span !== undefined);
  const trips = { question, from: findStation(graph.network, from).id, values, warnings };
  if (to === undefined) return trips;

  if (span && min && max) {
    const at = graph.network.stations.indexOf(findStation(graph.network, to));
    const found = journeysIn(graph, from, to, span, when?.arrive !== undefined);
    const window = { median: values[at], min: min[at], max: max[at], ...found };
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
