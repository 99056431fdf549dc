import { numbering, obtain, sum } from "../collections.js";
import { DAY, parseTime, type Span } from "./clock.js";
import { runsOn, type Service } from "./read/calendar.js";
import { repairCalls } from "./read/repair-calls.js";
import type { Route } from "./read/routes.js";
import { type Call, readStopTimes, type Watcher } from "./read/stop-times.js";
import type { Stop } from "./read/stops.js";
import type { Timetable } from "./read/timetable.js";
import type { Frequency, Trip } from "./read/trips.js";
import type { ServiceClock } from "./time-zones.js";

/** A route's way through a list of platforms, shared by all the trips that take it. */
export interface Course {
  route: Route;
  calls: Pick<Call, "stop" | "canBoard" | "canAlight">[];
}

/** A trip that runs on or around the chosen day. Its times are on the `ServiceClock`. */
export interface Run {
  trip: Trip;
  course: Course;
  arrivals: Int32Array;
  departures: Int32Array;
  /** Each call's row in stop_times.txt. */
  rows: Int32Array;
  /**
   * For each service day on which it runs, what to add to its times: 0 for the chosen day, and
   * otherwise whole days, but for the hour by which the clocks may change between.
   */
  shifts: number[];
  /** Whether it leaves any stop within the window. */
  isInWindow: boolean;
}

/** Long-distance trains that left this many days ago may still be on their way. */
const DAYS_BEFORE = 10;

export interface FeedRuns {
  /** Those of the chosen day, those that reach into the span, and those that they may lead into. */
  runs: Run[];
  /** The trips of the chosen day that have no two stops at fixed times. */
  onDemand: Trip[];
}

/** Reads stop_times.txt. No run is marked as in the window yet. */
export async function readRuns(
  timetable: Timetable,
  clock: ServiceClock,
  span: Span,
  watcher: Watcher,
): Promise<FeedRuns> {
  const { feed, trips, tripLinks, zone } = timetable;
  const linked = new Set(tripLinks.map(({ toTripId }) => toTripId));
  // The zone's offset goes into the times themselves, so that the chosen day's shift is always 0.
  const offset = clock.startOf(0, zone);
  const own = { start: span.start - offset, end: span.end - offset };
  const days = Array.from({ length: DAYS_BEFORE + 2 + Math.ceil(own.end / DAY) }, (_, at) => ({
    day: clock.day + at - DAYS_BEFORE,
    shift: clock.startOf(at - DAYS_BEFORE, zone) - offset,
  }));
  const shiftsByService = new Map<Service, number[]>();
  const shiftsOf = ({ service }: Trip): number[] =>
    obtain(shiftsByService, service, () =>
      days.filter(({ day }) => runsOn(service, day)).map(({ shift }) => shift),
    );
  const isLikely = (trip: Trip): boolean =>
    shiftsOf(trip).some(
      (shift) =>
        shift === 0 ||
        linked.has(trip.id) ||
        (shift < own.end && (trip.frequencies !== undefined || shift + 2 * DAY > own.start)),
    );

  // Few trips of earlier days are still under way, so those are fetched in a second pass.
  const likely = new Set([...trips.values()].filter((trip) => trip !== null).filter(isLikely));
  const late = new Set<Trip>();
  const watchForLate: Watcher = (id) => {
    const watch = watcher(id);
    const trip = trips.get(id);
    if (!trip || likely.has(trip)) return watch;
    const shift = Math.max(...shiftsOf(trip).filter((earlier) => earlier < own.end));
    return (row) => {
      watch?.(row);
      const time = parseTime(row.text("departure_time") || row.text("arrival_time")) ?? 0;
      if (time + shift >= own.start) late.add(trip);
    };
  };
  const passes = [await readStopTimes(timetable, [...likely], watchForLate)];
  if (late.size > 0) passes.push(await readStopTimes(timetable, [...late]));

  const courses = new Map<string, Course>();
  const numberOf = numbering<Stop | Route>();
  const result: FeedRuns = { runs: [], onDemand: [] };
  for (const pass of passes) {
    for (const [trip, rows, isFlexible] of pass) {
      const shifts = shiftsOf(trip);
      if (isFlexible && shifts.includes(0)) {
        const [heading, predicate] =
          rows.length < 2
            ? (["dropped", "running on demand, with no fixed times"] as const)
            : ([
                "assumed",
                "taken at their timed stops alone, without the stops on demand",
              ] as const);
        feed.notes.count(heading, "trip", predicate, trip.id);
        if (rows.length < 2) result.onDemand.push(trip);
      }
      if (isFlexible && rows.length < 2) continue;
      // Another day's trip matters only if it reaches into the span, so its faults are not reported.
      const mayMatter =
        shifts.includes(0) || linked.has(trip.id) || reaches(trip, rows, shifts, own);
      const calls = mayMatter ? repairCalls(feed, trip, rows) : undefined;
      if (calls === undefined) continue;
      const key = calls.map(
        (call) => numberOf(call.stop) * 4 + +call.canBoard * 2 + +call.canAlight,
      );
      const { route } = trip;
      const course = obtain(courses, `${numberOf(route)} ${key}`, () => ({ route, calls }));
      result.runs.push(runOf(trip, course, calls, shifts, offset));
    }
  }
  return result;
}

function runOf(trip: Trip, course: Course, calls: Call[], shifts: number[], offset: number): Run {
  const { length } = calls;
  const numbers = new Int32Array(3 * length);
  for (let at = 0; at < length; at++) {
    numbers[at] = calls[at].arrival + offset;
    numbers[length + at] = calls[at].departure + offset;
    numbers[2 * length + at] = calls[at].row;
  }
  for (const row of trip.frequencies ?? []) {
    row.start += offset;
    row.end += offset;
  }
  return {
    trip,
    course,
    arrivals: numbers.subarray(0, length),
    departures: numbers.subarray(length, 2 * length),
    rows: numbers.subarray(2 * length),
    shifts,
    isInWindow: false,
  };
}

/** False only for a trip that is sure to run outside the span. */
function reaches(trip: Trip, calls: Call[], shifts: number[], span: Span): boolean {
  if (calls.length === 0) return false;
  const [first, last] = [calls[0].departure, calls[calls.length - 1].departure];
  const end = last < first ? last + DAY : last;
  return (
    trip.frequencies !== undefined ||
    shifts.some((shift) => end + shift >= span.start && first + shift < span.end)
  );
}

/** From the first departure of each of a run's vehicles, or rows of frequencies, to the last arrival. */
export function hoursOf({ trip, departures, arrivals }: Run, shift: number): Span[] {
  const [first, last] = [departures[0], arrivals[arrivals.length - 1]];
  const spans = trip.frequencies ?? [{ start: first, end: last }];
  return spans.map(({ start, end }) => ({ start: start + shift, end: end + shift }));
}

/** Whether a run leaves any stop within a span. */
export function leavesIn(run: Run, span: Span): boolean {
  for (let at = 0; at < run.departures.length - 1; at++) {
    if (trainsAt(run, at, span) > 0) return true;
  }
  return false;
}

/** How many vehicles of a trip leave its call `at` within the window. Frequencies give fractions. */
export function trainsAt({ trip, departures, shifts }: Run, at: number, window: Span): number {
  let trains = 0;
  for (const shift of shifts) {
    if (trip.frequencies === undefined) {
      const time = departures[at] + shift;
      if (window.start <= time && time < window.end) trains++;
    } else {
      const offset = departures[at] - departures[0];
      trains += sum(trip.frequencies, (frequency) => trainsOf(frequency, offset, shift, window));
    }
  }
  return trains;
}

export function trainsOf(
  { start, end, headway, isExact }: Frequency,
  offset: number,
  shift: number,
  window: Span,
): number {
  // Without exact times the clock face means nothing: only whole headways of delay count.
  const delay = shift + (isExact ? offset : offset - (offset % headway));
  const from = Math.max(window.start - delay, start) - start;
  const until = Math.min(window.end - delay, end) - start;
  if (until <= from) return 0;
  return isExact
    ? Math.ceil(until / headway) - Math.ceil(from / headway)
    : (until - from) / headway;
}
