import { quote } from "@aten-transit/core/text";
import { DAY } from "../clock.js";
import type { Service } from "./calendar.js";
import type { Feed } from "./feed.js";
import type { Route } from "./routes.js";
import { addOnce, readTable } from "./table.js";

export interface Trip {
  id: string;
  route: Route;
  service: Service;
  direction: string;
  block: string;
  /** From frequencies.txt. With any, the trip's stop times are offsets from each departure. */
  frequencies?: Frequency[];
}

export interface Frequency {
  start: number;
  /** No vehicle leaves at this time. */
  end: number;
  headway: number;
  /** Vehicles leave on the dot, and not just about so often. */
  isExact: boolean;
}

const MAX_FREQUENCIES = 2000;

/** Every trip of the feed, by id. Those that can never be used are null. */
export async function readTrips(
  feed: Feed,
  routes: Map<string, Route>,
  services: Map<string, Service>,
): Promise<Map<string, Trip | null>> {
  const { notes, settings } = feed;
  const chosen = new Set([...routes.values()].filter(({ type }) => settings.takesRouteType(type)));
  const trips = new Map<string, Trip | null>();
  await readTable(feed, "trips.txt", ["route_id", "service_id", "trip_id"], (row) => {
    const id = row.id("trip_id");
    const route = routes.get(row.id("route_id"));
    const service = services.get(row.id("service_id"));
    if (route === undefined) {
      notes.count("warnings", "trip", "left out for a route_id that routes.txt lacks", id);
    } else if (service === undefined && chosen.has(route)) {
      notes.count("warnings", "trip", "left out for a service_id that no calendar has", id);
    }
    const direction = row.text("direction_id");
    const block = row.text("block_id");
    const isUsable = route !== undefined && service !== undefined && chosen.has(route);
    addOnce(trips, row, "trip_id", isUsable ? { id, route, service, direction, block } : null);
  });
  await readFrequencies(feed, trips);
  return trips;
}

async function readFrequencies(feed: Feed, trips: Map<string, Trip | null>): Promise<void> {
  const columns = ["trip_id", "start_time", "end_time", "headway_secs"];
  await readTable(feed, "frequencies.txt", columns, (row) => {
    const id = row.id("trip_id");
    const trip = trips.get(id);
    if (trip === undefined) {
      feed.notes.count("dropped", "row", "of frequencies.txt for a trip that trips.txt lacks", id);
    }
    if (!trip) return;
    const start = row.time("start_time") ?? row.missing("start_time");
    const until = row.time("end_time") ?? row.missing("end_time");
    const headway = row.integer("headway_secs", 1) ?? row.missing("headway_secs");
    // Some feeds write 01:00:00 where the reference wants 25:00:00.
    const end = until < start ? until + DAY : until;
    trip.frequencies ??= [];
    if (trip.frequencies.length >= MAX_FREQUENCIES) {
      throw row.error(`trip ${quote(id)} has more than the limit of ${MAX_FREQUENCIES} rows.`);
    }
    const earlier = trip.frequencies.find((other) => other.start === start);
    if (earlier === undefined) {
      trip.frequencies.push({
        start,
        end,
        headway,
        isExact: row.integer("exact_times", 0, 1) === 1,
      });
    } else if (earlier.end !== end || earlier.headway !== headway) {
      const predicate =
        "of frequencies.txt left out for starting with another row of the same trip";
      feed.notes.count("warnings", "row", predicate, id);
    }
  });
}
