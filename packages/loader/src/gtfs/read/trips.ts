import { modeFilter } from "../modes.js";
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
  /** Empty for none. */
  headsign: string;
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

/** Every trip of the feed, by id. Those that can never be used are null. */
export async function readTrips(
  feed: Feed,
  routes: Map<string, Route>,
  services: Map<string, Service>,
): Promise<Map<string, Trip | null>> {
  const { notes, settings } = feed;
  const takes = modeFilter(settings.modes ?? ["all"]);
  const trips = new Map<string, Trip | null>();
  await readTable(feed, "trips.txt", ["route_id", "service_id", "trip_id"], (row) => {
    const id = row.id("trip_id");
    const route = routes.get(row.id("route_id"));
    const service = services.get(row.id("service_id"));
    if (route === undefined) {
      notes.count("warnings", "trip", "left out for a route_id that routes.txt lacks", id);
    } else if (service === undefined && takes(route.type)) {
      notes.count("warnings", "trip", "left out for a service_id that no calendar has", id);
    }
    const direction = row.optional("direction_id");
    const block = row.optional("block_id");
    const headsign = row.optional("trip_headsign");
    const isUsable = route !== undefined && service !== undefined;
    addOnce(
      trips,
      row,
      "trip_id",
      isUsable ? { id, route, service, direction, block, headsign } : null,
    );
  });
  return trips;
}
