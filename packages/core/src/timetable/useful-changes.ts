import { obtain } from "../collections.js";
import { groupByKey } from "../grouping.js";
import { NO_GATE } from "./gates.js";
import { firstAtOrAfter, type Hops } from "./hops.js";
import type { Course, Schedule, Vehicle } from "./schedule.js";

/** At a gate with more queues than this, looking at them all costs more than it saves. */
const MOST_QUEUES = 12;

/**
 * Calls `use` with each change that can help: from a hop to the first departure that it catches
 * at some gate. A change cannot help if the rider could be on all that leaves that gate, or ahead
 * of it, by staying on board, or by a change from the same hop or a later one. On streets, where
 * routes run side by side and both ways, that is most of them.
 */
export function forEachUsefulChange(
  { changes, entryStations }: Schedule,
  hops: Hops,
  use: (from: number, to: number) => void,
): void {
  const { firstHop, skipped, arrival, exit, boardings } = hops;
  const queues = new Queues(hops, entryStations.length);
  for (let vehicle = 0; vehicle < hops.vehicles.length; vehicle++) {
    queues.forget();
    for (let hop = firstHop[vehicle + 1] - 1; hop >= firstHop[vehicle]; hop--) {
      queues.stayOn(vehicle, skipped[vehicle] + hop - firstHop[vehicle] + 1);
      if (exit[hop] === NO_GATE) continue;
      for (let at = changes.first[exit[hop]]; at < changes.first[exit[hop] + 1]; at++) {
        const gate = changes.other[at];
        const ready = arrival[hop] + changes.seconds[at];
        const end = boardings.first[gate + 1];
        if (end === boardings.first[gate] || ready > boardings.times[end - 1]) continue;
        if (!queues.board(gate, ready)) continue;
        use(
          hop,
          boardings.items[firstAtOrAfter(boardings.times, boardings.first[gate], end, ready)],
        );
      }
    }
  }
}

/**
 * A queue is vehicles of one course that never overtake, so that an earlier one is as good as a
 * later one. A stand is one hop of a queue, and knows the first of its vehicles reached so far.
 */
class Queues {
  /** Stand `s` has the departures `#times[#firstTime[s]]` and on, one for each vehicle. */
  readonly #times: Int32Array;
  readonly #firstTime: Int32Array;
  readonly #reached: Int32Array;
  /** The stand after the last of the same queue. */
  readonly #queueEnd: Int32Array;
  readonly #byGate: { first: Int32Array; items: Int32Array };
  /** Of each vehicle: its queue's first stand, and its place in the queue. */
  readonly #firstStand: Int32Array;
  readonly #place: Int32Array;
  readonly #touched: number[] = [];

  constructor({ vehicles, from }: Hops, gateCount: number) {
    const queues = queuesOf(vehicles);
    const hopsOf = (queue: number[]): number => vehicles[queue[0]].course.entries.length;
    const standCount = queues.reduce((sum, queue) => sum + hopsOf(queue), 0);
    this.#times = new Int32Array(
      queues.reduce((sum, queue) => sum + hopsOf(queue) * queue.length, 0),
    );
    this.#firstTime = new Int32Array(standCount + 1);
    this.#reached = new Int32Array(standCount);
    this.#queueEnd = new Int32Array(standCount);
    this.#firstStand = new Int32Array(vehicles.length);
    this.#place = new Int32Array(vehicles.length);
    const gates = new Int32Array(standCount);
    let stand = 0;
    for (const queue of queues) {
      const { entries } = vehicles[queue[0]].course;
      const firstTime = this.#firstTime[stand];
      for (const [place, vehicle] of queue.entries()) {
        this.#firstStand[vehicle] = stand;
        this.#place[vehicle] = place;
        const { start, times } = vehicles[vehicle];
        for (let hop = 0; hop < entries.length; hop++) {
          this.#times[firstTime + hop * queue.length + place] =
            start - from + times.departures[hop];
        }
      }
      this.#queueEnd.fill(stand + entries.length, stand, stand + entries.length);
      for (const gate of entries) {
        gates[stand] = gate === NO_GATE ? gateCount : gate;
        this.#reached[stand] = queue.length;
        this.#firstTime[stand + 1] = this.#firstTime[stand++] + queue.length;
      }
    }
    this.#byGate = groupByKey(gates, gateCount + 1);
  }

  forget(): void {
    for (const stand of this.#touched) {
      const count = this.#firstTime[stand + 1] - this.#firstTime[stand];
      this.#reached.fill(count, stand, this.#queueEnd[stand]);
    }
    this.#touched.length = 0;
  }

  /** Notes that the rider can be on this vehicle from its hop `hop` on. */
  stayOn(vehicle: number, hop: number): void {
    const first = this.#firstStand[vehicle];
    if (first + hop < this.#queueEnd[first]) this.#reach(first + hop, this.#place[vehicle]);
  }

  /** Notes that the rider can be at a gate by `ready`, and tells whether that may gain anything. */
  board(gate: number, ready: number): boolean {
    const { first, items } = this.#byGate;
    if (first[gate + 1] - first[gate] > MOST_QUEUES) return true;
    let gains = false;
    for (let at = first[gate]; at < first[gate + 1]; at++) {
      const stand = items[at];
      const low = this.#firstTime[stand];
      const known = low + this.#reached[stand];
      if (known === low || this.#times[known - 1] < ready) continue;
      this.#reach(stand, firstAtOrAfter(this.#times, low, known - 1, ready) - low);
      gains = true;
    }
    return gains;
  }

  #reach(first: number, place: number): void {
    const reached = this.#reached;
    const end = this.#queueEnd[first];
    for (let stand = first; stand < end && reached[stand] > place; stand++) reached[stand] = place;
    this.#touched.push(first);
  }
}

function queuesOf(vehicles: readonly Vehicle[]): number[][] {
  const startOf = (vehicle: number): number =>
    vehicles[vehicle].start + vehicles[vehicle].times.departures[0];
  const byCourse = new Map<Course, number[][]>();
  const all: number[][] = [];
  for (const number of [...vehicles.keys()].sort((a, b) => startOf(a) - startOf(b))) {
    const vehicle = vehicles[number];
    const open = obtain(byCourse, vehicle.course, () => []);
    // A vehicle that carries on may be better than any before it, so it can only head a queue.
    const joined = vehicle.onward
      ? undefined
      : open
          .slice(-MOST_QUEUES)
          .find((queue) => isBehind(vehicle, vehicles[queue[queue.length - 1]]));
    if (joined) joined.push(number);
    else open.push(all[all.push([number]) - 1]);
  }
  return all;
}

function isBehind({ start, times }: Vehicle, leader: Vehicle): boolean {
  const lead = start - leader.start;
  for (let hop = 0; hop < times.arrivals.length; hop++) {
    if (times.departures[hop] + lead < leader.times.departures[hop]) return false;
    if (times.arrivals[hop] + lead < leader.times.arrivals[hop]) return false;
  }
  return true;
}
