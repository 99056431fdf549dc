import { groupBy, obtain, sum } from "../collections.js";
import type { Stretch } from "./common-lines.js";
import {
  type Hop,
  headwayOf,
  lastOf,
  meanOf,
  type Pattern,
  stationsOf,
  TRIPS_AHEAD,
  trainsOf,
} from "./patterns.js";

/** Pooling trains that stop differently must shorten a journey by both of these. */
const WORTHWHILE = { seconds: 60, share: 0.02 };

/** Such lines may add half as many sections as the network has already, within these bounds. */
const ROOM = { least: 200, most: 5000 };

/** All the way that a rider who boards a pattern can stay on it. */
interface Course {
  id: number;
  hops: Hop[];
  /** How many of the hops are the pattern's own. The rest are its next trips'. */
  own: number;
  stations: number[];
  /** By call, in seconds from the start. */
  arrivals: number[];
  departures: number[];
}

interface Ride {
  course: Course;
  start: number;
  end: number;
  seconds: number;
}

/** Trains that are worth waiting for together, over the farthest that they are. */
interface Candidate {
  first: Ride[];
  /** On the first of those courses. */
  end: number;
  secondsSaved: number;
}

/**
 * Trains that make different stops on the way still share the stations that all of them serve.
 * Finds the sets of them that beat every stretch between some two stations, and gives those that
 * save most for their length, each as a stretch of the shared stations.
 */
export function stretchesAcrossStops(
  patterns: Pattern[],
  stretches: Stretch[],
  windowSeconds: number,
): Stretch[] {
  const boardings = patterns
    .map(courseOf)
    .flatMap((course) => course.hops.slice(0, course.own).map((_, start) => ({ course, start })))
    .filter(({ course: { hops }, start }) => hops[start].canBoard && hops[start].trains > 0);
  const timesFrom = stretchTimes(stretches, windowSeconds);
  const candidates = new Map<string, Candidate>();
  for (const [origin, leaving] of groupBy(boardings, (at) => at.course.stations[at.start])) {
    if (leaving.length < 2) continue;
    const times = timesFrom(origin);
    for (const [destination, rides] of ridesFrom(leaving)) {
      if (rides.length < 2) continue;
      const { taken, seconds, alone } = worthTaking(rides, windowSeconds);
      const before = Math.min(alone, times.get(destination) ?? alone);
      if (before - seconds <= Math.max(WORTHWHILE.seconds, before * WORTHWHILE.share)) continue;
      taken.sort((a, b) => a.course.id - b.course.id);
      const key = taken.map(({ course }) => course.id).join();
      const candidate = obtain(candidates, key, () => ({ first: taken, end: 0, secondsSaved: 0 }));
      if (taken[0].start < candidate.first[0].start) candidate.first = taken;
      candidate.end = Math.max(candidate.end, taken[0].end);
      candidate.secondsSaved += before - seconds;
    }
  }

  const merit = ({ first, end, secondsSaved }: Candidate): number =>
    secondsSaved / (end - first[0].start);
  const kept: Stretch[] = [];
  const present = sum(stretches, ({ steps }) => steps.length);
  let left = Math.min(Math.max(present / 2, ROOM.least), ROOM.most);
  for (const candidate of [...candidates.values()].sort((a, b) => merit(b) - merit(a))) {
    const steps = sharedSteps(candidate);
    left -= steps.length;
    if (left < 0) break;
    if (steps.length > 0) kept.push({ steps, continuing: [], whole: [] });
  }
  return kept;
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

/** By destination, the quickest ride on each course. `leaving` has each course's calls in a row. */
function ridesFrom(leaving: { course: Course; start: number }[]): Map<number, Ride[]> {
  const found = new Map<number, Ride[]>();
  for (const { course, start } of leaving) {
    const { hops, stations, arrivals, departures } = course;
    for (let end = start + 1; end < stations.length && stations[end] !== stations[start]; end++) {
      if (!hops[end - 1].canAlight) continue;
      const ride = { course, start, end, seconds: arrivals[end] - departures[start] };
      const rides = found.get(stations[end]);
      if (rides === undefined) found.set(stations[end], [ride]);
      else if (lastOf(rides).course !== course) rides.push(ride);
      else if (ride.seconds < lastOf(rides).seconds) rides[rides.length - 1] = ride;
    }
  }
  return found;
}

/**
 * A train is worth taking if it gets there sooner than waiting for the quicker ones would. Gives
 * those, the mean time with all of them, and the best time with only one.
 */
function worthTaking(
  rides: Ride[],
  windowSeconds: number,
): { taken: Ride[]; seconds: number; alone: number } {
  const taken: Ride[] = [];
  const boarded: Hop[] = [];
  let [trains, riding, alone] = [0, 0, Infinity];
  for (const ride of rides.sort((a, b) => a.seconds - b.seconds)) {
    if (ride.seconds >= headwayOf(trains, windowSeconds) / 2 + riding / trains) break;
    const hop = ride.course.hops[ride.start];
    taken.push(ride);
    boarded.push(hop);
    trains += hop.trains;
    riding += hop.trains * ride.seconds;
    alone = Math.min(alone, headwayOf(hop.trains, windowSeconds) / 2 + ride.seconds);
  }
  const seconds = headwayOf(trainsOf(boarded), windowSeconds) / 2 + riding / trains;
  return { taken, seconds, alone };
}

/** For an origin, the best time to each station on one stretch, with the wait for it. */
function stretchTimes(
  stretches: Stretch[],
  windowSeconds: number,
): (origin: number) => Map<number, number> {
  const calls = stretches.flatMap(({ steps }) => {
    const means = steps.map((hops) => ({
      hop: hops[0],
      seconds: meanOf(hops, "seconds"),
      dwell: meanOf(hops, "dwell"),
      wait: headwayOf(trainsOf(hops), windowSeconds) / 2,
    }));
    return [...means.keys()].filter((at) => means[at].hop.canBoard).map((at) => ({ means, at }));
  });
  const byOrigin = groupBy(calls, ({ means, at }) => means[at].hop.from);
  return (origin) => {
    const times = new Map<number, number>();
    for (const { means, at } of byOrigin.get(origin) ?? []) {
      let time = means[at].wait - means[at].dwell;
      for (let step = at; step < means.length; step++) {
        const { hop, seconds, dwell } = means[step];
        time += dwell + seconds;
        if (hop.canAlight && time < (times.get(hop.to) ?? Infinity)) times.set(hop.to, time);
      }
    }
    return times;
  };
}

/** The steps between the stations that all of a candidate's courses call at, in the same order. */
function sharedSteps({ first, end }: Candidate): Hop[][] {
  const courses = first.map(({ course }) => course);
  const steps: Hop[][] = [];
  let calls = first.map(({ start }) => start);
  for (const station of courses[0].stations.slice(calls[0] + 1, end + 1)) {
    const next = courses.map(({ stations }, at) => stations.indexOf(station, calls[at] + 1));
    if (next.includes(-1) || station === courses[0].stations[calls[0]]) continue;
    const canBoard = courses.every(
      ({ hops, own }, at) => calls[at] < own && hops[calls[at]].canBoard,
    );
    const canAlight = courses.every(({ hops }, at) => hops[next[at] - 1].canAlight);
    steps.push(
      courses.map(({ hops, arrivals, departures }, at): Hop => {
        const parts = hops.slice(calls[at], next[at]);
        return {
          ...parts[0],
          to: station,
          toPlatform: lastOf(parts).toPlatform,
          canBoard,
          canAlight,
          seconds: arrivals[next[at]] - departures[calls[at]],
          dwell: departures[calls[at]] - arrivals[calls[at]],
          parts,
        };
      }),
    );
    calls = next;
  }
  return steps;
}
