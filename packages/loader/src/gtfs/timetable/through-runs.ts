import { groupBy } from "../../collections.js";
import { DAY } from "../clock.js";
import { SHORT_STOP_SECONDS, seamsOf } from "../lines/continuations.js";
import type { Timetable } from "../read/timetable.js";
import type { Stations } from "../stations.js";
import type { Vehicle } from "./vehicles.js";

/**
 * The pairs of one feed's vehicles that riders may stay on board between: as for headways, where
 * transfers.txt says so, where a block carries on along its route, and at the seam of a ring.
 */
export function throughRuns(
  timetable: Timetable,
  vehicles: Vehicle[],
  stations: Stations,
): [Vehicle, Vehicle][] {
  const { carriesOn, isAtSeam } = seamsOf(timetable, stations);
  const inOrder = vehicles.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const pairs: [Vehicle, Vehicle][] = [];
  const settled = new Set<Vehicle>();

  const byTrip = groupBy(inOrder, ({ run }) => run.trip.id);
  for (const link of timetable.tripLinks) {
    for (const from of byTrip.get(link.fromTripId) ?? []) {
      const to = nextAfter(from, byTrip.get(link.toTripId) ?? []);
      if (to === undefined || !runInTurn(from, to)) continue;
      settled.add(from);
      if (link.canStayOnBoard && isAtSeam(link, from.run, to.run)) pairs.push([from, to]);
    }
  }

  const inBlocks = inOrder.filter(({ run: { trip } }) => trip.block !== "" && !trip.frequencies);
  for (const block of groupBy(
    inBlocks,
    ({ run, shift }) => `${shift} ${run.trip.block}`,
  ).values()) {
    for (const from of block.length > 1 ? block : []) {
      const to = nextAfter(from, block);
      if (settled.size === settled.add(from).size || to === undefined) continue;
      const [a, b] = [from.run.trip, to.run.trip];
      if (a.route !== b.route || a.direction !== b.direction || !carriesOn(from.run, to.run))
        continue;
      if (carriesOn(from.run, from.run) || to.start - from.end <= SHORT_STOP_SECONDS)
        pairs.push([from, to]);
    }
  }

  const rings = inOrder.filter(({ run }) => carriesOn(run, run));
  for (const laps of groupBy(rings, ({ run }) => run.course).values()) {
    for (const from of laps) {
      const to = settled.has(from) ? undefined : nextAfter(from, laps);
      if (to && (to.shift === from.shift || to.start - from.end <= SHORT_STOP_SECONDS))
        pairs.push([from, to]);
    }
  }
  return pairs;
}

/** The first of some vehicles, in order of time, to start when `from` has ended. */
function nextAfter(from: Vehicle, vehicles: Vehicle[]): Vehicle | undefined {
  let low = 0;
  for (let high = vehicles.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (vehicles[middle].start < from.end) low = middle + 1;
    else high = middle;
  }
  return vehicles[vehicles[low] === from ? low + 1 : low];
}

/** The reference lets the second trip belong to the next service day. */
function runInTurn(from: Vehicle, to: Vehicle): boolean {
  return to.shift === from.shift || (to.shift > from.shift && to.start - from.end < DAY / 2);
}
