import { groupBy } from "../collections.js";
import type { Stretch } from "./common-lines.js";
import {
  type Hop,
  headwayOf,
  lastOf,
  meanOf,
  type Pattern,
  type Service,
  stationsOf,
  TRIPS_AHEAD,
  trainsOf,
} from "./patterns.js";

/** All the way that a rider who boards a pattern can stay on it. */
export interface Course {
  id: number;
  hops: Hop[];
  /** How many of the hops are the pattern's own. The rest are its next trips'. */
  own: number;
  stations: number[];
  /** By call, in seconds from the start. */
  arrivals: number[];
  departures: number[];
}

export interface Ride {
  course: Course;
  start: number;
  end: number;
  seconds: number;
}

interface Boarding {
  course: Course;
  start: number;
}

/** A stretch's steps with their mean times, and one of them. */
interface StretchCall {
  means: { hop: Hop; seconds: number; dwell: number; wait: number }[];
  at: number;
}

/**
 * For each two stations, the rides from one to the other, and the best time on any one stretch.
 * Leaves out the pairs where `mayGain` says that even a bound on the pooled time is not worth it.
 */
export function* ridesByPair(
  { patterns, stations, windowSeconds }: Service,
  stretches: Stretch[],
  mayGain: (before: number, after: number) => boolean,
): Generator<{ rides: Ride[]; onStretch: number }> {
  const boardings = patterns.map(courseOf).flatMap((course) => {
    const { hops, own } = course;
    const starts = [...hops.keys()].filter(
      (at) => at < own && hops[at].canBoard && hops[at].trains > 0,
    );
    return starts.map((start): Boarding => ({ course, start }));
  });
  const stretchCalls = callsOf(stretches, windowSeconds);
  const [best, quickest, trains] = [0, 1, 2].map(() => new Float64Array(stations.length));
  for (const [origin, leaving] of groupBy(boardings, (at) => at.course.stations[at.start])) {
    if (leaving.length < 2) continue;
    timeStretches(stretchCalls.get(origin) ?? [], best.fill(Infinity));
    quickest.fill(Infinity);
    trains.fill(0);
    eachRide(leaving, (course, start, end, seconds) => {
      const to = course.stations[end];
      quickest[to] = Math.min(quickest[to], seconds);
      trains[to] += course.hops[start].trains;
    });

    const found = new Map<number, Ride[]>();
    eachRide(leaving, (course, start, end, seconds) => {
      const to = course.stations[end];
      if (!mayGain(best[to], quickest[to] + headwayOf(trains[to], windowSeconds) / 2)) return;
      const ride = { course, start, end, seconds };
      const rides = found.get(to);
      // A course that calls twice gives only its quickest ride.
      if (rides === undefined) found.set(to, [ride]);
      else if (lastOf(rides).course !== course) rides.push(ride);
      else if (seconds < lastOf(rides).seconds) rides[rides.length - 1] = ride;
    });
    for (const [to, rides] of found) if (rides.length > 1) yield { rides, onStretch: best[to] };
  }
}

function eachRide(
  leaving: Boarding[],
  visit: (course: Course, start: number, end: number, seconds: number) => void,
): void {
  for (const { course, start } of leaving) {
    const { hops, stations, arrivals, departures } = course;
    for (let end = start + 1; end < stations.length && stations[end] !== stations[start]; end++) {
      if (hops[end - 1].canAlight) visit(course, start, end, arrivals[end] - departures[start]);
    }
  }
}

function courseOf(pattern: Pattern, id: number): Course {
  const hops = [...pattern.hops];
  const dwells = hops.map(({ dwell }) => dwell);
  const trips = [pattern];
  while (trips.length <= TRIPS_AHEAD && lastOf(trips).onward.size === 1) {
    const [[next, layover]] = lastOf(trips).onward;
    const isJoined =
      next.route.line === pattern.route.line && next.hops[0].from === lastOf(hops).to;
    if (!isJoined || trips.includes(next)) break;
    trips.push(next);
    hops.push(...next.hops);
    dwells.push(layover, ...next.hops.slice(1).map(({ dwell }) => dwell));
  }
  const arrivals = [0];
  const departures: number[] = [];
  for (const [at, { seconds }] of hops.entries()) {
    departures.push(arrivals[at] + dwells[at]);
    arrivals.push(departures[at] + seconds);
  }
  return { id, hops, own: pattern.hops.length, stations: stationsOf(hops), arrivals, departures };
}

/** By the station where they can be boarded. */
function callsOf(stretches: Stretch[], windowSeconds: number): Map<number, StretchCall[]> {
  const calls: StretchCall[] = [];
  for (const { steps } of stretches) {
    const means = steps.map((hops) => ({
      hop: hops[0],
      seconds: meanOf(hops, "seconds"),
      dwell: meanOf(hops, "dwell"),
      wait: headwayOf(trainsOf(hops), windowSeconds) / 2,
    }));
    for (let at = 0; at < means.length; at++) if (means[at].hop.canBoard) calls.push({ means, at });
  }
  return groupBy(calls, ({ means, at }) => means[at].hop.from);
}

/** Lowers each station's time to that of the wait and the ride from any of these calls. */
function timeStretches(calls: StretchCall[], times: Float64Array): void {
  for (const { means, at } of calls) {
    let time = means[at].wait - means[at].dwell;
    for (let step = at; step < means.length; step++) {
      const { hop, seconds, dwell } = means[step];
      time += dwell + seconds;
      if (hop.canAlight && time < times[hop.to]) times[hop.to] = time;
    }
  }
}
