import { AtenError } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import type { Span } from "../clock.js";
import type { Run } from "../runs.js";

/** Frequencies can make millions of calls from a few rows. */
const MOST_CALLS = 100_000_000;

/** One vehicle's run of a trip. */
export interface Vehicle {
  run: Run;
  /** The shift of its service day. */
  shift: number;
  /** Its first departure and its last arrival. */
  start: number;
  end: number;
  /** Its place among the vehicles of the same run. */
  place: number;
}

/** For each run, the vehicles that leave a stop within the span, in order of time. */
export function vehiclesIn(runs: Run[], span: Span): Map<Run, Vehicle[]> {
  const all = new Map<Run, Vehicle[]>();
  let calls = 0;
  for (const run of runs) {
    const { trip, departures, arrivals, shifts } = run;
    const [first] = departures;
    const duration = arrivals[arrivals.length - 1] - first;
    const untilLastHop = departures[departures.length - 2] - first;
    const rows = trip.frequencies ?? [{ start: first, end: first + 1, headway: 1 }];
    const vehicles: Vehicle[] = [];
    for (const shift of shifts) {
      for (const row of rows) {
        const end = Math.min(row.end + shift, span.end + 1);
        for (let start = row.start + shift; start < end; start += row.headway) {
          if (start + untilLastHop < span.start) continue;
          calls += departures.length;
          if (calls > MOST_CALLS) throw tooLarge();
          vehicles.push({ run, shift, start, end: start + duration, place: 0 });
        }
      }
    }
    vehicles.sort((a, b) => a.start - b.start);
    for (const [place, vehicle] of vehicles.entries()) vehicle.place = place;
    if (vehicles.length > 0) all.set(run, vehicles);
  }
  return all;
}

function tooLarge(): AtenError {
  const message = `The timetable has more than the limit of ${plural(MOST_CALLS, "call")}: take fewer --days or --modes.`;
  return new AtenError("limit_exceeded", message);
}
