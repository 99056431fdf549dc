import { groupByKey } from "@aten-transit/core/engine";
import { quote } from "@aten-transit/core/text";
import type { Row } from "./row.js";
import { platformOf, type Stop } from "./stops.js";
import { readTable } from "./table.js";
import type { Timetable } from "./timetable.js";
import type { Trip } from "./trips.js";

/** A row of stop_times.txt. A blank time or distance is NaN. */
export interface Call {
  stop: Stop;
  row: number;
  sequence: number;
  arrival: number;
  departure: number;
  distance: number;
  canBoard: boolean;
  canAlight: boolean;
}

/** Gives what is to see each row of a trip, wanted or not. It is asked at each change of trip. */
export type Watcher = (tripId: string) => ((row: Row) => void) | undefined;

const NOT_AVAILABLE = 1;

/** Whether a row is for a zone or a stop that is served on request, at no fixed time. */
export function isOnDemand(row: Row): boolean {
  return (
    row.optional("start_pickup_drop_off_window") !== "" ||
    (row.optional("stop_id") === "" &&
      row.optional("location_id") + row.optional("location_group_id") !== "")
  );
}

/**
 * The timed calls of each of the `wanted` trips, in order. The rows may come in any order, so all
 * are held until the file ends; they are held as numbers, for there may be tens of millions.
 */
export async function readStopTimes(
  { feed, stops }: Timetable,
  wanted: Trip[],
  watcher?: Watcher,
): Promise<Iterable<[trip: Trip, calls: Call[], isFlexible: boolean]>> {
  const tripNumbers = new Map(wanted.map(({ id }, number) => [id, number]));
  const store = new CallStore([...stops.values()]);
  const tripOfCall: number[] = [];
  const flexible = new Set<number>();
  let tripId: string | undefined;
  let trip: number | undefined;
  let watch: ReturnType<Watcher>;

  const columns = ["trip_id", "stop_sequence", "arrival_time", "departure_time"];
  await readTable(feed, "stop_times.txt", columns, (row) => {
    const id = row.id("trip_id");
    if (id !== tripId) {
      tripId = id;
      trip = tripNumbers.get(id);
      watch = watcher?.(id);
    }
    watch?.(row);
    if (trip === undefined) return;
    if (isOnDemand(row)) {
      flexible.add(trip);
    } else {
      tripOfCall.push(trip);
      store.add(parseCall(row, stops));
    }
  });

  const { first, items } = groupByKey(tripOfCall, wanted.length);
  return (function* (): Generator<[Trip, Call[], boolean]> {
    for (const [number, trip] of wanted.entries()) {
      const calls: Call[] = [];
      for (let at = first[number]; at < first[number + 1]; at++) calls.push(store.get(items[at]));
      yield [trip, calls.sort((a, b) => a.sequence - b.sequence), flexible.has(number)];
    }
  })();
}

function parseCall(row: Row, stops: Map<string, Stop>): Call {
  const stop = stops.get(row.id("stop_id"));
  if (stop === undefined) {
    throw row.error(`stop_id ${quote(row.text("stop_id"))} is not in stops.txt.`);
  }
  const arrival = row.time("arrival_time");
  const departure = row.time("departure_time");
  return {
    stop: platformOf(stop, stops),
    row: row.number,
    sequence: row.integer("stop_sequence") ?? row.missing("stop_sequence"),
    arrival: arrival ?? departure ?? Number.NaN,
    departure: departure ?? arrival ?? Number.NaN,
    distance: row.decimal("shape_dist_traveled", -Number.MAX_VALUE) ?? Number.NaN,
    canBoard: row.integer("pickup_type", 0, 3) !== NOT_AVAILABLE,
    canAlight: row.integer("drop_off_type", 0, 3) !== NOT_AVAILABLE,
  };
}

const FIELDS = 7;
const CALLS_PER_PAGE = 2 ** 14;

/** Calls in pages of 32-bit numbers, which grow without being copied. */
class CallStore {
  readonly #stops: Stop[];
  readonly #stopNumbers: Map<Stop, number>;
  readonly #pages: { integers: Int32Array; floats: Float32Array }[] = [];
  #count = 0;

  constructor(stops: Stop[]) {
    this.#stops = stops;
    this.#stopNumbers = new Map(stops.map((stop, number) => [stop, number]));
  }

  add(call: Call): void {
    const at = (this.#count % CALLS_PER_PAGE) * FIELDS;
    if (at === 0) {
      const integers = new Int32Array(CALLS_PER_PAGE * FIELDS);
      this.#pages.push({ integers, floats: new Float32Array(integers.buffer) });
    }
    const { integers, floats } = this.#pages[this.#pages.length - 1];
    integers[at] = this.#stopNumbers.get(call.stop) ?? 0;
    integers[at + 1] = call.sequence;
    integers[at + 2] = (call.canBoard ? 1 : 0) | (call.canAlight ? 2 : 0);
    // A 32-bit float holds every whole second up to 4,660 hours, and NaN.
    floats[at + 3] = call.arrival;
    floats[at + 4] = call.departure;
    floats[at + 5] = call.distance;
    integers[at + 6] = call.row;
    this.#count++;
  }

  get(number: number): Call {
    const { integers, floats } = this.#pages[Math.floor(number / CALLS_PER_PAGE)];
    const at = (number % CALLS_PER_PAGE) * FIELDS;
    return {
      stop: this.#stops[integers[at]],
      row: integers[at + 6],
      sequence: integers[at + 1],
      arrival: floats[at + 3],
      departure: floats[at + 4],
      distance: floats[at + 5],
      canBoard: (integers[at + 2] & 1) !== 0,
      canAlight: (integers[at + 2] & 2) !== 0,
    };
  }
}
