import { obtain } from "../collections.js";
import type { Graph } from "../graph.js";
import { DEFAULT_TRANSFER_SECONDS } from "../model.js";
import { Gates, NO_GATE, priceWalks, type Walks } from "./gates.js";
import { LONGEST_TIME, type Timetable, type Timing } from "./model.js";
import { turnedRound } from "./walk-lists.js";

/** For each hop of a vehicle, the gates at which it may be boarded and left, or `NO_GATE`. */
export interface Course {
  readonly entries: Int32Array;
  readonly exits: Int32Array;
  /** The pattern's call that the first hop leaves from. */
  readonly firstCall: number;
}

/** For each hop of a vehicle, the seconds since its start. */
export interface Times {
  readonly departures: Int32Array;
  readonly arrivals: Int32Array;
}

/** One run of a trip, or the part of it between two closed hops. */
export interface Vehicle {
  readonly trip: number;
  readonly start: number;
  readonly course: Course;
  readonly times: Times;
  /** Those that riders may stay on board for. */
  onward?: Vehicle[];
}

/** A timetable made ready for searches. */
export interface Schedule extends Walks {
  readonly vehicles: readonly Vehicle[];
  readonly stationCount: number;
  /** The station of each gate. */
  readonly entryStations: Int32Array;
  readonly exitStations: Int32Array;
}

const schedules = new WeakMap<Graph, Schedule>();
const mirrors = new WeakMap<Schedule, Schedule>();

export function scheduleOf(graph: Graph, timetable: Timetable): Schedule {
  return obtain(schedules, graph, () => buildSchedule(graph, timetable));
}

function buildSchedule({ network, minTransfer }: Graph, timetable: Timetable): Schedule {
  const numbers = new Map(network.stations.map(({ id }, station) => [id, station]));
  const stationOf = Int32Array.from(
    timetable.platforms,
    ({ station }) => numbers.get(station) ?? 0,
  );
  const stationCount = network.stations.length;
  const { defaultTransferSeconds = DEFAULT_TRANSFER_SECONDS } = network;
  const defaultSeconds = Math.min(defaultTransferSeconds, LONGEST_TIME);
  const exits = new Gates(timetable, "from");
  const entries = new Gates(timetable, "to");
  const pricing = { stationOf, stationCount, defaultSeconds, minTransfer };
  return {
    ...priceWalks(timetable, exits, entries, pricing),
    vehicles: vehiclesOf(timetable, exits, entries),
    stationCount,
    entryStations: Int32Array.from(entries.platform, (platform) => stationOf[platform]),
    exitStations: Int32Array.from(exits.platform, (platform) => stationOf[platform]),
  };
}

function vehiclesOf(timetable: Timetable, exits: Gates, entries: Gates): Vehicle[] {
  const { patterns, timings, trips, continuations = [] } = timetable;
  const coursesOf = (trip: number): Course[] => {
    const { platforms, noBoarding, noAlighting, closedHops } = patterns[trips[trip].pattern];
    const gatesAt = (gates: Gates, barred: number[] = []): Int32Array => {
      const all = Int32Array.from(platforms, (platform) => gates.gateOf(platform, trip));
      for (const call of barred) all[call] = NO_GATE;
      return all;
    };
    const [boarding, alighting] = [gatesAt(entries, noBoarding), gatesAt(exits, noAlighting)];
    const courses: Course[] = [];
    for (let call = 0, firstCall = 0; call < platforms.length; call++) {
      if (call < platforms.length - 1 && !closedHops?.includes(call)) continue;
      const part = {
        entries: boarding.subarray(firstCall, call),
        exits: alighting.subarray(firstCall + 1, call + 1),
        firstCall,
      };
      if (call > firstCall) courses.push(part);
      firstCall = call + 1;
    }
    return courses;
  };

  const named = new Set([...exits.trip, ...entries.trip]);
  const shared = new Map<number, Course[]>();
  const wholeTimes = timings.map(timesOf);
  const byTrip = trips.map(({ pattern, timing, starts }, trip) => {
    const make = (): Course[] => coursesOf(trip);
    const courses = named.has(trip) ? make() : obtain(shared, pattern, make);
    const parts = courses.map((course) => ({ course, times: partOf(wholeTimes[timing], course) }));
    return starts.map((start) =>
      parts.map(
        ({ course, times }): Vehicle => ({ trip, start, course, times, onward: undefined }),
      ),
    );
  });

  for (const [fromTrip, fromStart, toTrip, toStart] of continuations) {
    const from = byTrip[fromTrip][fromStart].at(-1);
    const [to] = byTrip[toTrip][toStart];
    const lastCall = patterns[trips[fromTrip].pattern].platforms.length - 1;
    const runsToEnd = from && from.course.firstCall + from.course.exits.length === lastCall;
    if (runsToEnd && to?.course.firstCall === 0) from.onward = [...(from.onward ?? []), to];
  }
  return byTrip.flat(2);
}

function timesOf({ hops, dwells }: Timing): Times {
  const departures = new Int32Array(hops.length);
  const arrivals = new Int32Array(hops.length);
  for (let hop = 0, time = 0; hop < hops.length; hop++) {
    departures[hop] = time + (dwells?.[hop] ?? 0);
    time = departures[hop] + hops[hop];
    arrivals[hop] = time;
  }
  return { departures, arrivals };
}

function partOf(times: Times, { firstCall, exits }: Course): Times {
  if (exits.length === times.arrivals.length) return times;
  const end = firstCall + exits.length;
  return {
    departures: times.departures.subarray(firstCall, end),
    arrivals: times.arrivals.subarray(firstCall, end),
  };
}

/**
 * The schedule with time running backwards. Leaving at `t` in one is arriving at `-t` in the
 * other, so a search for one kind of question answers the other kind too.
 */
export function mirrorOf(schedule: Schedule): Schedule {
  return obtain(mirrors, schedule, () => {
    const courses = new Map<Course, Course>();
    const allTimes = new Map<Times, Times>();
    const backwards = (times: Int32Array): Int32Array => times.map((time) => -time).reverse();
    const twins = new Map<Vehicle, Vehicle>();
    for (const vehicle of schedule.vehicles) {
      const { trip, start, course, times } = vehicle;
      twins.set(vehicle, {
        trip,
        start: -start,
        course: obtain(courses, course, () => ({
          entries: course.exits.toReversed(),
          exits: course.entries.toReversed(),
          firstCall: course.firstCall,
        })),
        times: obtain(allTimes, times, () => ({
          departures: backwards(times.arrivals),
          arrivals: backwards(times.departures),
        })),
        onward: undefined,
      });
    }
    for (const [{ onward = [] }, twin] of twins) {
      for (const next of onward) {
        const earlier = twins.get(next) as Vehicle;
        earlier.onward = [...(earlier.onward ?? []), twin];
      }
    }
    return {
      changes: turnedRound(schedule.changes, schedule.entryStations.length),
      access: schedule.egress,
      egress: schedule.access,
      direct: turnedRound(schedule.direct, schedule.stationCount),
      vehicles: [...twins.values()],
      stationCount: schedule.stationCount,
      entryStations: schedule.exitStations,
      exitStations: schedule.entryStations,
    };
  });
}
