import { groupBy, obtain, sum } from "../../collections.js";
import { DAY, type Span } from "../clock.js";
import type { Timetable } from "../read/timetable.js";
import type { TripLink } from "../read/transfers.js";
import { type Run, trainsAt } from "../runs.js";
import type { Station, Stations } from "../stations.js";

/** For each run, the runs that riders can stay on board for, and the seconds between the two. */
export type Continuations = Map<Run, Map<Run, number>>;

/** A vehicle that stands longer than this between two trips is resting, not running through. */
export const SHORT_STOP_SECONDS = 600;

/**
 * Finds where a vehicle carries its riders from one trip into the next: where transfers.txt says
 * so, where a block carries on along the same route, and at the seam of a ring.
 */
export function findContinuations(
  timetable: Timetable,
  runs: Run[],
  stations: Stations,
  window: Span,
): Continuations {
  const { feed, tripLinks } = timetable;
  const continuations: Continuations = new Map();
  const join = (from: Run, to: Run, seconds: number): void => {
    obtain(continuations, from, () => new Map()).set(to, seconds);
  };
  const { carriesOn, isAtSeam } = seamsOf(timetable, stations);

  const byTripId = new Map(runs.map((run) => [run.trip.id, run]));
  const described = new Set<Run>();
  for (const link of tripLinks) {
    const from = byTripId.get(link.fromTripId);
    const to = byTripId.get(link.toTripId);
    const seconds = from && to && secondsBetween(from, to);
    if (from === undefined || to === undefined || seconds === undefined) continue;
    described.add(from);
    if (!link.canStayOnBoard) continue;
    if (isAtSeam(link, from, to)) {
      join(from, to, seconds);
      feed.notes.count("read", "row", "of transfers.txt for staying on board");
    } else {
      const predicate = "of transfers.txt for staying on board, but not at the ends of the trips";
      feed.notes.count("dropped", "row", predicate, link.fromTripId);
    }
  }

  const inWindow = runs.filter((run) => run.isInWindow);
  const layovers = new Map<Run, number>();
  for (const [from, to, seconds] of blockNeighbours(inWindow)) {
    const isSameWay =
      from.trip.route === to.trip.route && from.trip.direction === to.trip.direction;
    if (described.has(from) || !isSameWay || !carriesOn(from, to)) continue;
    if (carriesOn(from, from)) layovers.set(from, seconds);
    else if (seconds <= SHORT_STOP_SECONDS) {
      join(from, to, seconds);
      feed.notes.count("assumed", "trip", "ridden on into the next of the same route and block_id");
    }
  }

  const rings = inWindow.filter((run) => carriesOn(run, run) && !described.has(run));
  for (const [{ route }, laps] of groupBy(rings, (run) => run.course)) {
    const known = laps.flatMap((lap) => layovers.get(lap) ?? []);
    const seconds = known.length > 0 ? median(known) : seamSeconds(laps, window);
    for (const lap of laps) join(lap, lap, seconds);
    const predicate = "ridden as a ring, across the station where trips end and start again";
    feed.notes.count("assumed", "stopping pattern", predicate, route.name);
  }
  return continuations;
}

/** Tests of the place where one trip ends and another starts, which timetables share. */
export function seamsOf(
  { stops }: Timetable,
  { byPlatform }: Stations,
): {
  /** The second starts where the first ends, and does not turn back. */
  carriesOn(from: Run, to: Run): boolean;
  /** The stops that a row of transfers.txt names, if any, are those of the seam. */
  isAtSeam(link: TripLink, from: Run, to: Run): boolean;
} {
  /** The station of a call, counted from the end when negative. */
  const stationAt = ({ course }: Run, at: number): Station | undefined => {
    const call = course.calls.at(at);
    return call && byPlatform.get(call.stop);
  };
  const carriesOn = (from: Run, to: Run): boolean =>
    stationAt(from, -1) === stationAt(to, 0) && stationAt(from, -2) !== stationAt(to, 1);
  const isAt = (stopId: string, station: Station | undefined): boolean => {
    const stop = stops.get(stopId);
    if (stopId === "" || stop === undefined) return stopId === "";
    return byPlatform.get(stop) === station || (stop.parentId || stop.id) === station?.id;
  };
  const isAtSeam = (link: TripLink, from: Run, to: Run): boolean =>
    isAt(link.fromStopId, stationAt(from, -1)) && isAt(link.toStopId, stationAt(to, 0));
  return { carriesOn, isAtSeam };
}

/** From the end of one trip to the start of the other, if they ever run in turn. */
function secondsBetween(from: Run, to: Run): number | undefined {
  const hasClockTimes = !from.trip.frequencies && !to.trip.frequencies;
  const gap = hasClockTimes ? to.departures[0] - endOf(from) : 0;
  // The reference lets the second trip belong to the next service day.
  const overnight = gap < -DAY / 2 ? DAY : 0;
  // On the day that the clocks change, two days' shifts are an hour more or less than a day apart.
  const meets = from.shifts.some((shift) =>
    to.shifts.some((other) => Math.round((other - shift - overnight) / DAY) === 0),
  );
  return meets ? Math.max(0, gap + overnight) : undefined;
}

/** Each two trips that one vehicle runs in turn, with the seconds between them. */
function* blockNeighbours(runs: Run[]): Generator<[Run, Run, number]> {
  const blocks = new Map<string, Run[]>();
  for (const run of runs) {
    if (run.trip.block === "" || run.trip.frequencies) continue;
    for (const shift of run.shifts) {
      if (shift === 0 || !run.shifts.includes(0)) {
        obtain(blocks, `${shift} ${run.trip.block}`, () => []).push(run);
      }
    }
  }
  const seen = new Set<Run>();
  for (const block of blocks.values()) {
    block.sort((a, b) => a.departures[0] - b.departures[0]);
    for (const [at, from] of block.slice(0, -1).entries()) {
      const seconds = block[at + 1].departures[0] - endOf(from);
      if (seconds >= 0 && !seen.has(from)) yield [from, block[at + 1], seconds];
      seen.add(from);
    }
  }
}

/**
 * The time spent at a ring's seam where no block says which vehicle goes on: the wait for the next
 * lap if it is long or one vehicle can run them all, and otherwise only the stop that the trip shows.
 */
function seamSeconds(laps: Run[], window: Span): number {
  const starts = laps.map((lap) => lap.departures[0]).sort((a, b) => a - b);
  const waits = laps.flatMap((lap) => {
    const duration = endOf(lap) - lap.departures[0];
    if (lap.trip.frequencies) {
      return lap.trip.frequencies.map(({ headway }) => (headway - (duration % headway)) % headway);
    }
    const next = starts.find((start) => start >= endOf(lap));
    return next === undefined ? [] : next - endOf(lap);
  });
  const duration = median(laps.map((lap) => endOf(lap) - lap.departures[0]));
  const headway =
    (window.end - window.start) /
    Math.max(
      1,
      sum(laps, (lap) => trainsAt(lap, 0, window)),
    );
  const wait = waits.length > 0 ? median(waits) : Math.max(0, headway - duration);
  if (wait > SHORT_STOP_SECONDS || duration <= headway) return wait;
  const dwells = laps.map(({ arrivals, departures }) =>
    Math.max(
      departures[0] - arrivals[0],
      departures[departures.length - 1] - arrivals[arrivals.length - 1],
    ),
  );
  return median(dwells);
}

function endOf({ arrivals }: Run): number {
  return arrivals[arrivals.length - 1];
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)];
}
