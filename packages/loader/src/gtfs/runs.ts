import { numbering, obtain, sum } from "../collections.js";
import { DAY, type Span } from "./clock.js";
import { runsOn } from "./read/calendar.js";
import { repairCalls } from "./read/repair-calls.js";
import type { Route } from "./read/routes.js";
import { type Call, readStopTimes } from "./read/stop-times.js";
import type { Stop } from "./read/stops.js";
import type { Timetable } from "./read/timetable.js";
import type { Frequency, Trip } from "./read/trips.js";

/** A route's way through a list of platforms, shared by all the trips that take it. */
export interface Course {
  route: Route;
  calls: Pick<Call, "stop" | "canBoard" | "canAlight">[];
}

/** A trip that runs on or around the chosen day. */
export interface Run {
  trip: Trip;
  course: Course;
  arrivals: Int32Array;
  departures: Int32Array;
  /** For each service day on which it runs, what to add to its times to get the chosen day's. */
  shifts: number[];
  /** Whether it leaves any stop within the window. */
  isInWindow: boolean;
}

/** Long-distance trains that left this many days ago may still be on their way. */
const DAYS_BEFORE = 3;

/**
 * The trips that run within the window or that riders may stay on board for, and the hours of the
 * day in which anything leaves.
 */
export async function readRuns(
  { feed, trips, stops, tripLinks }: Timetable,
  day: number,
): Promise<{ runs: Run[]; hours: Span }> {
  const { window } = feed.settings;
  const linked = new Set(tripLinks.map(({ toTripId }) => toTripId));
  const offsets = Array.from({ length: DAYS_BEFORE + 2 }, (_, at) => at - DAYS_BEFORE);
  const shiftsByService = new Map<Trip["service"], number[]>();
  const shiftsOf = ({ service }: Trip): number[] =>
    obtain(shiftsByService, service, () =>
      offsets.filter((offset) => runsOn(service, day + offset)).map((offset) => offset * DAY),
    );
  const wanted = [...trips.values()]
    .filter((trip) => trip !== null)
    .filter((trip) => shiftsOf(trip).some((shift) => shift < window.end || linked.has(trip.id)));

  const courses = new Map<string, Course>();
  const numberOf = numbering<Stop | Route>();
  const runs: Run[] = [];
  const hours = { start: Number.POSITIVE_INFINITY, end: 0 };
  for (const [trip, rows] of await readStopTimes(feed, wanted, trips, stops)) {
    const shifts = shiftsOf(trip);
    // Another day's trip matters only if it reaches into this one, so its faults are not reported.
    const mayMatter =
      shifts.includes(0) || linked.has(trip.id) || reaches(trip, rows, shifts, window);
    const calls = mayMatter ? repairCalls(feed, trip, rows) : undefined;
    if (calls === undefined) continue;
    const key = calls.map((call) => numberOf(call.stop) * 4 + +call.canBoard * 2 + +call.canAlight);
    const run: Run = {
      trip,
      course: obtain(courses, `${numberOf(trip.route)} ${key}`, () => ({
        route: trip.route,
        calls,
      })),
      arrivals: new Int32Array(calls.map(({ arrival }) => arrival)),
      departures: new Int32Array(calls.map(({ departure }) => departure)),
      shifts,
      isInWindow: false,
    };
    run.isInWindow = calls.some((_, at) => at < calls.length - 1 && trainsAt(run, at, window) > 0);
    if (run.isInWindow || linked.has(trip.id)) runs.push(run);
    if (!shifts.includes(0)) continue;
    const whole = { start: calls[0].departure, end: calls[calls.length - 1].arrival };
    for (const { start, end } of trip.frequencies ?? [whole]) {
      hours.start = Math.min(hours.start, start);
      hours.end = Math.max(hours.end, end);
    }
  }
  return { runs, hours };
}

/** False only for a trip that is sure to be over before the window starts. */
function reaches(trip: Trip, calls: Call[], shifts: number[], window: Span): boolean {
  if (calls.length === 0) return false;
  const [first, last] = [calls[0].departure, calls[calls.length - 1].departure];
  const end = last < first ? last + DAY : last;
  return trip.frequencies !== undefined || shifts.some((shift) => end + shift >= window.start);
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

function trainsOf(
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
