import { numbering, obtain } from "../../collections.js";
import type { Span } from "../clock.js";
import type { Notes } from "../notes.js";
import type { Route } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import { type Course, type Run, trainsAt } from "../runs.js";
import type { Station, Stations } from "../stations.js";
import type { Continuations } from "./continuations.js";

/** The trips of one route that call at the same platforms and go on in the same way. */
export interface Pattern {
  route: Route;
  hops: Hop[];
  /** The patterns that riders can stay on board for, with the time between the two. */
  onward: Map<Pattern, Mean>;
}

/** A pattern's way from one station to the next. */
export interface Hop {
  route: Route;
  from: Station;
  to: Station;
  fromStop: Stop;
  toStop: Stop;
  canBoard: boolean;
  canAlight: boolean;
  /** How many leave `from` within the window. */
  trains: number;
  running: Mean;
  /** The time standing at `from`. */
  dwell: Mean;
}

/** A weighted mean of seconds, kept as its two sums. */
export interface Mean {
  total: number;
  weight: number;
}

export function meanOf(means: Mean[]): number {
  let total = 0;
  let weight = 0;
  for (const mean of means) {
    total += mean.total;
    weight += mean.weight;
  }
  return total / weight;
}

/** Gives a time to hops that are only run after the window, and changes no other by a second. */
const TRACE_WEIGHT = 1e-9;

/** Sums the runs within the window, and those that they lead into, into patterns. */
export function collectPatterns(
  runs: Run[],
  continuations: Continuations,
  stations: Stations,
  window: Span,
  notes: Notes,
): Pattern[] {
  const ridden = new Set(runs.filter((run) => run.isInWindow));
  for (const run of ridden)
    for (const next of continuations.get(run)?.keys() ?? []) ridden.add(next);

  const numberOf = numbering<Course>();
  const patterns = new Map<string, Pattern & { calls: number[] }>();
  const patternOf = (run: Run): Pattern & { calls: number[] } => {
    const onward = [...(continuations.get(run)?.keys() ?? [])].map(({ course }) =>
      numberOf(course),
    );
    const key = `${numberOf(run.course)} ${[...new Set(onward)].sort()}`;
    return obtain(patterns, key, () => emptyPattern(run.course, stations));
  };

  const isDuplicate = duplicateFinder(stations);
  for (const run of ridden) {
    const pattern = patternOf(run);
    const counts = !isDuplicate(run);
    if (!counts) notes.count("dropped", "trip", "with the stops and times of another", run.trip.id);
    let arrival = run.departures[0];
    let weight = TRACE_WEIGHT;
    for (const [index, hop] of pattern.hops.entries()) {
      const at = pattern.calls[index];
      const trains = counts ? trainsAt(run, at, window) : 0;
      weight = trains + TRACE_WEIGHT;
      hop.trains += trains;
      add(hop.dwell, run.departures[at] - arrival, weight);
      arrival = run.arrivals[at + 1];
      add(hop.running, arrival - run.departures[at], weight);
    }
    for (const [next, seconds] of continuations.get(run) ?? []) {
      const target = patternOf(next);
      if (target.hops.length > 0) add(obtain(pattern.onward, target, noSeconds), seconds, weight);
    }
  }

  // What a pattern does before the window opens is of no use, unless riders can be on board.
  const all = [...patterns.values()];
  const targets = new Set(all.flatMap((pattern) => [...pattern.onward.keys()]));
  for (const pattern of all) {
    if (targets.has(pattern)) continue;
    const first = pattern.hops.findIndex((hop) => hop.trains > 0);
    if (first >= 0 || pattern.onward.size === 0)
      pattern.hops = first < 0 ? [] : pattern.hops.slice(first);
  }
  return all.filter((pattern) => pattern.hops.length > 0);
}

/** Calls in a row at one station count as one. `calls` holds the call that each hop leaves from. */
function emptyPattern(
  { route, calls }: Course,
  { byPlatform }: Stations,
): Pattern & { calls: number[] } {
  const pattern = { route, hops: [] as Hop[], onward: new Map(), calls: [] as number[] };
  let canBoard = false;
  for (const [at, call] of calls.slice(0, -1).entries()) {
    const next = calls[at + 1];
    const from = byPlatform.get(call.stop) as Station;
    const to = byPlatform.get(next.stop) as Station;
    canBoard ||= call.canBoard;
    if (from === to) {
      const previous = pattern.hops.at(-1);
      if (previous) previous.canAlight ||= next.canAlight;
      continue;
    }
    pattern.calls.push(at);
    pattern.hops.push({
      route,
      from,
      to,
      fromStop: call.stop,
      toStop: next.stop,
      canBoard,
      canAlight: next.canAlight,
      trains: 0,
      running: noSeconds(),
      dwell: noSeconds(),
    });
    canBoard = false;
  }
  return pattern;
}

/** Overlapping calendars and feeds list one vehicle twice, which must not halve its headway. */
function duplicateFinder({ byPlatform }: Stations): (run: Run) => boolean {
  const numberOf = numbering<Station | undefined>();
  const courseNumberOf = numbering<string>();
  const courseNumbers = new Map<Course, number>();
  const seen = new Set<string>();
  return ({ course, trip, departures, arrivals, shifts }) => {
    const courseNumber = obtain(courseNumbers, course, () => {
      const calls = course.calls.map(
        ({ stop, canBoard, canAlight }) =>
          `${numberOf(byPlatform.get(stop))}${canBoard}${canAlight}`,
      );
      return courseNumberOf(`${calls} ${course.route.name}`);
    });
    const days = shifts.includes(0) ? 0 : shifts;
    const times = `${departures[0]} ${arrivals.at(-1)} ${JSON.stringify(trip.frequencies)}`;
    return seen.size === seen.add(`${courseNumber} ${days} ${times}`).size;
  };
}

function noSeconds(): Mean {
  return { total: 0, weight: 0 };
}

function add(mean: Mean, seconds: number, weight: number): void {
  mean.total += seconds * weight;
  mean.weight += weight;
}
