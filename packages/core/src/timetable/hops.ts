import { type Grouping, groupByKey } from "../grouping.js";
import { NO_GATE } from "./gates.js";
import type { Schedule, Vehicle } from "./schedule.js";

/** The hops that are run between two times. Its times count from the first of those. */
export interface Hops {
  readonly from: number;
  readonly vehicles: readonly Vehicle[];
  /** Vehicle `v` runs the hops `firstHop[v]` to `firstHop[v + 1] - 1`, after `skipped[v]` others. */
  readonly firstHop: Int32Array;
  readonly skipped: Int32Array;
  readonly departure: Int32Array;
  readonly arrival: Int32Array;
  readonly entry: Int32Array;
  readonly exit: Int32Array;
  /** In order of departure. Within a second, each vehicle's keep their order. */
  readonly byDeparture: Int32Array;
  readonly boardings: Events;
  /** The last hop of one vehicle and the first of another, where riders may stay on board. */
  readonly continuations: readonly [from: number, to: number][];
}

/** The hops that use each gate, in order of time. */
export interface Events extends Grouping {
  readonly times: Int32Array;
}

export function hopsBetween(schedule: Schedule, from: number, until: number): Hops {
  const vehicles: Vehicle[] = [];
  const firstHop = [0];
  const skipped: number[] = [];
  for (const vehicle of schedule.vehicles) {
    const { departures, arrivals } = vehicle.times;
    const first = firstAtOrAfter(departures, 0, departures.length, from - vehicle.start);
    const end = firstAtOrAfter(arrivals, first, arrivals.length, until + 1 - vehicle.start);
    if (first === end) continue;
    firstHop.push(firstHop[vehicles.length] + end - first);
    vehicles.push(vehicle);
    skipped.push(first);
  }

  const count = firstHop[vehicles.length];
  const [departure, arrival, entry, exit] = [0, 1, 2, 3].map(() => new Int32Array(count));
  const startingHops = new Map<Vehicle, number>();
  for (const [number, vehicle] of vehicles.entries()) {
    const { departures, arrivals } = vehicle.times;
    const { entries, exits } = vehicle.course;
    const offset = vehicle.start - from;
    const end = firstHop[number + 1];
    for (let hop = firstHop[number], own = skipped[number]; hop < end; hop++, own++) {
      departure[hop] = offset + departures[own];
      arrival[hop] = offset + arrivals[own];
      entry[hop] = entries[own];
      exit[hop] = exits[own];
    }
    if (skipped[number] === 0) startingHops.set(vehicle, firstHop[number]);
  }

  const continuations: [number, number][] = [];
  for (const [number, { onward }] of vehicles.entries()) {
    for (const next of onward ?? []) {
      // If the next one starts in time, this one has run to its end.
      const hop = startingHops.get(next);
      if (hop !== undefined) continuations.push([firstHop[number + 1] - 1, hop]);
    }
  }

  const byDeparture = inOrderOf(departure);
  return {
    ...{ from, vehicles, departure, arrival, entry, exit, byDeparture, continuations },
    firstHop: Int32Array.from(firstHop),
    skipped: Int32Array.from(skipped),
    boardings: eventsAt(entry, schedule.entryStations.length, departure, byDeparture),
  };
}

/** The places of some times, from the earliest to the latest. */
function inOrderOf(times: Int32Array): Int32Array {
  let latest = 0;
  for (let at = 0; at < times.length; at++) if (times[at] > latest) latest = times[at];
  return groupByKey(times, latest + 1).items;
}

/** Groups items by their gate, leaving out those with none. `order` is that of their times. */
export function eventsAt(
  gates: Int32Array,
  gateCount: number,
  allTimes: Int32Array,
  order = inOrderOf(allTimes),
): Events {
  const first = new Int32Array(gateCount + 1);
  for (let at = 0; at < gates.length; at++) if (gates[at] !== NO_GATE) first[gates[at] + 1]++;
  for (let gate = 0; gate < gateCount; gate++) first[gate + 1] += first[gate];
  const next = first.slice();
  const items = new Int32Array(first[gateCount]);
  const times = new Int32Array(first[gateCount]);
  for (let at = 0; at < order.length; at++) {
    const item = order[at];
    if (gates[item] === NO_GATE) continue;
    const place = next[gates[item]]++;
    items[place] = item;
    times[place] = allTimes[item];
  }
  return { first, items, times };
}

/** The first place from `low` up to `end` whose time is `time` or later; `end` if there is none. */
export function firstAtOrAfter(times: Int32Array, low: number, end: number, time: number): number {
  let first = low;
  for (let high = end; first < high; ) {
    const middle = (first + high) >>> 1;
    if (times[middle] < time) first = middle + 1;
    else high = middle;
  }
  return first;
}
