import { obtain, sum } from "../collections.js";
import type { Stretch } from "./common-lines.js";
import { type Hop, headwayOf, lastOf, type Service, trainsOf } from "./patterns.js";
import { type Ride, ridesByPair } from "./rides.js";

/** Pooling trains that stop differently must shorten a journey by both of these. */
const WORTHWHILE = { seconds: 60, share: 0.02 };

/** Such lines may add half as many sections as the network has already, within these bounds. */
const ROOM = { least: 200, most: 5000 };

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
export function stretchesAcrossStops(service: Service, stretches: Stretch[]): Stretch[] {
  const isWorthwhile = (before: number, after: number): boolean =>
    after < Math.min(before - WORTHWHILE.seconds, before * (1 - WORTHWHILE.share));
  const candidates = new Map<string, Candidate>();
  for (const { rides, onStretch } of ridesByPair(service, stretches, isWorthwhile)) {
    const { taken, seconds, alone } = worthTaking(rides, service.windowSeconds);
    const before = Math.min(alone, onStretch);
    if (!isWorthwhile(before, seconds)) continue;
    taken.sort((a, b) => a.course.id - b.course.id);
    const key = taken.map(({ course }) => course.id).join();
    const candidate = obtain(candidates, key, () => ({ first: taken, end: 0, secondsSaved: 0 }));
    if (taken[0].start < candidate.first[0].start) candidate.first = taken;
    candidate.end = Math.max(candidate.end, taken[0].end);
    candidate.secondsSaved += before - seconds;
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
