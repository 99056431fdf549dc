import { AtenError } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { DAY } from "../clock.js";
import { metresBetween } from "../geo.js";
import type { Feed } from "./feed.js";
import type { Call } from "./stop-times.js";
import type { Trip } from "./trips.js";

const MAX_CALLS = 2000;

/**
 * A trip's calls, each once and with both its times, which never fall. Undefined for a trip that
 * cannot be ridden; the report says why.
 */
export function repairCalls(feed: Feed, trip: Trip, rows: Call[]): Call[] | undefined {
  const { notes } = feed;
  const leaveOut = (reason: string, { row }: Call): undefined => {
    notes.count(
      "warnings",
      "trip",
      `left out for ${reason}`,
      trip.id,
      `stop_times.txt, row ${row}`,
    );
  };
  const calls = rows.filter((call, at) => at === 0 || !isRepeat(call, rows[at - 1]));
  if (calls.length > MAX_CALLS) {
    const limit = `more than the limit of ${plural(MAX_CALLS, "stop")}`;
    throw new AtenError("limit_exceeded", `${feed.label}: trip ${quote(trip.id)} has ${limit}.`);
  }
  if (calls.length < 2) {
    notes.count("dropped", "trip", "with fewer than two stop times", trip.id);
    return undefined;
  }
  const repeat = calls.find((call, at) => at > 0 && call.sequence === calls[at - 1].sequence);
  if (repeat) return leaveOut("using a stop_sequence twice", repeat);
  const untimed = [calls[0], calls[calls.length - 1]].find((call) => !isTimed(call));
  if (untimed) return leaveOut("having no time at the first or the last stop", untimed);

  const timed = calls.filter(isTimed);
  let latest = 0;
  let hasWrapped = false;
  for (const call of timed) {
    for (const time of ["arrival", "departure"] as const) {
      if (call[time] < latest - DAY / 2) {
        call[time] += DAY;
        hasWrapped = true;
      }
      if (call[time] < latest) return leaveOut("times that run backwards", call);
      latest = call[time];
    }
  }
  if (hasWrapped) {
    notes.count("assumed", "trip", "taken to pass midnight where the clock starts again", trip.id);
  }
  if (timed.length < calls.length) {
    notes.count("assumed", "trip", "with blank times, filled in by distance", trip.id);
    let from = 0;
    for (let to = 1; to < calls.length; to++) {
      if (!isTimed(calls[to])) continue;
      if (to > from + 1) interpolate(calls.slice(from, to + 1));
      from = to;
    }
  }
  return calls;
}

function isTimed(call: Call): boolean {
  return !Number.isNaN(call.arrival);
}

function isRepeat(a: Call, b: Call): boolean {
  return a.sequence === b.sequence && a.stop === b.stop && Object.is(a.arrival, b.arrival);
}

/** Shares the time between the first and the last call out by the best distances to be had. */
function interpolate(calls: Call[]): void {
  const lengthsBy = (measure: (from: Call, to: Call) => number): number[] =>
    calls.slice(1).map((to, at) => measure(calls[at], to));
  const lengths =
    [
      lengthsBy((from, to) => to.distance - from.distance),
      lengthsBy((from, to) => metresBetween(from.stop.point, to.stop.point)),
    ].find(
      (steps) =>
        steps.every((step) => Number.isFinite(step) && step >= 0) && steps.some((step) => step > 0),
    ) ?? lengthsBy(() => 1);
  const start = calls[0].departure;
  const pace = (calls[calls.length - 1].arrival - start) / lengths.reduce((a, b) => a + b);
  let covered = 0;
  for (let at = 1; at < calls.length - 1; at++) {
    covered += lengths[at - 1];
    calls[at].arrival = Math.round(start + covered * pace);
    calls[at].departure = calls[at].arrival;
  }
}
