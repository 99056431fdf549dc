import { groupByKey } from "@aten-transit/core/engine";
import { quote } from "@aten-transit/core/text";
import type { Feed } from "./feed.js";
import type { Row } from "./row.js";
import { platformOf, type Stop } from "./stops.js";
import { readTable } from "./table.js";
import type { Trip } from "./trips.js";

/** A row of stop_times.txt. A blank time or distance is NaN. */
export interface Call {
  stop: Stop;
  sequence: number;
  arrival: number;
  departure: number;
  distance: number;
  canBoard: boolean;
  canAlight: boolean;
}

const NOT_AVAILABLE = 1;

/**
 * The calls of each of the `wanted` trips, in order. The rows may come in any order, so all are
 * held until the file ends; they are held as numbers, for there may be tens of millions.
 */
export async function readStopTimes(
  feed: Feed,
  wanted: Trip[],
  trips: Map<string, Trip | null>,
  stops: Map<string, Stop>,
): Promise<Iterable<[Trip, Call[]]>> {
  const tripNumbers = new Map(wanted.map(({ id }, number) => [id, number]));
  const store = new CallStore([...stops.values()]);
  const tripOfCall: number[] = [];
  const onDemand = new Set<number>();
  let tripId: string | undefined;
  let trip: number | undefined;

  const columns = ["trip_id", "stop_sequence", "arrival_time", "departure_time"];
  await readTable(feed, "stop_times.txt", columns, (row) => {
    const id = row.id("trip_id");
    if (id !== tripId) {
      tripId = id;
      trip = tripNumbers.get(id);
      if (!trips.has(id)) {
        const predicate = "of stop_times.txt left out for a trip_id that trips.txt lacks";
        feed.notes.count("warnings", "block", `of rows ${predicate}`, id);
      }
    }
    if (trip === undefined) return;
    if (row.text("start_pickup_drop_off_window") !== "") {
      onDemand.add(trip);
    } else {
      tripOfCall.push(trip);
      store.add(parseCall(row, stops));
    }
  });

  const { first, items } = groupByKey(tripOfCall, wanted.length);
  return (function* (): Generator<[Trip, Call[]]> {
    for (const [number, trip] of wanted.entries()) {
      if (onDemand.has(number)) {
        feed.notes.count("dropped", "trip", "running on demand, with no fixed times", trip.id);
        continue;
      }
      const calls = Array.from(items.subarray(first[number], first[number + 1]), (at) =>
        store.get(at),
      );
      yield [trip, calls.sort((a, b) => a.sequence - b.sequence)];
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
    sequence: row.integer("stop_sequence") ?? row.missing("stop_sequence"),
    arrival: arrival ?? departure ?? Number.NaN,
    departure: departure ?? arrival ?? Number.NaN,
    distance: row.decimal("shape_dist_traveled", -Number.MAX_VALUE) ?? Number.NaN,
    canBoard: row.integer("pickup_type", 0, 3) !== NOT_AVAILABLE,
    canAlight: row.integer("drop_off_type", 0, 3) !== NOT_AVAILABLE,
  };
}

const FIELDS = 6;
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
    this.#count++;
  }

  get(number: number): Call {
    const { integers, floats } = this.#pages[Math.floor(number / CALLS_PER_PAGE)];
    const at = (number % CALLS_PER_PAGE) * FIELDS;
    return {
      stop: this.#stops[integers[at]],
      sequence: integers[at + 1],
      canBoard: (integers[at + 2] & 1) !== 0,
      canAlight: (integers[at + 2] & 2) !== 0,
      arrival: floats[at + 3],
      departure: floats[at + 4],
      distance: floats[at + 5],
    };
  }
}
