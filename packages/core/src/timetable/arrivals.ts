import { obtain } from "../collections.js";
import { NO_GATE } from "./gates.js";
import { type Events, eventsAt } from "./hops.js";
import type { Program } from "./program.js";
import type { Schedule } from "./schedule.js";
import { turnedRound } from "./walk-lists.js";

const atExits = new WeakMap<Program, Events>();
const atStations = new WeakMap<Program, Events>();

/** For each exit, the labels of the hops that arrive there. */
export function arrivalsAtExits(schedule: Schedule, program: Program): Events {
  return obtain(atExits, program, () => {
    const { exit, arrival } = program.hops;
    const events = eventsAt(exit, schedule.exitStations.length, arrival);
    return { ...events, items: events.items.map((hop) => program.labelOf[hop]) };
  });
}

/**
 * For each station, the labels of the hops from which it is reached by `latest`, on foot too. A hop
 * is left out if staying on board gets there as soon.
 */
export function arrivalsAtStations(schedule: Schedule, program: Program, latest: number): Events {
  return obtain(atStations, program, () => {
    const { exit, arrival, firstHop } = program.hops;
    const walks = turnedRound(schedule.egress, schedule.exitStations.length);
    let most = 0;
    for (const gate of exit)
      if (gate !== NO_GATE) most += walks.first[gate + 1] - walks.first[gate];
    const [stations, times, labels] = [0, 1, 2].map(() => new Int32Array(most));
    const lastVehicle = new Int32Array(schedule.stationCount).fill(-1);
    const soonest = new Int32Array(schedule.stationCount);
    let count = 0;
    for (let vehicle = 0; vehicle < firstHop.length - 1; vehicle++) {
      for (let hop = firstHop[vehicle + 1] - 1; hop >= firstHop[vehicle]; hop--) {
        if (exit[hop] === NO_GATE) continue;
        for (let at = walks.first[exit[hop]]; at < walks.first[exit[hop] + 1]; at++) {
          const station = walks.other[at];
          const time = arrival[hop] + walks.seconds[at];
          if (time > latest) continue;
          if (lastVehicle[station] === vehicle && soonest[station] <= time) continue;
          lastVehicle[station] = vehicle;
          soonest[station] = time;
          stations[count] = station;
          times[count] = time;
          labels[count++] = program.labelOf[hop];
        }
      }
    }
    const events = eventsAt(
      stations.subarray(0, count),
      schedule.stationCount,
      times.subarray(0, count),
    );
    const { items } = events;
    for (let at = 0; at < count; at++) items[at] = labels[items[at]];
    return events;
  });
}
