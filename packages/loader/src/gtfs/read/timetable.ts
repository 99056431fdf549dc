import { AtenError } from "@aten-transit/core";
import { readCalendar } from "./calendar.js";
import type { Feed } from "./feed.js";
import { type Route, readRoutes } from "./routes.js";
import { readStops, type Stop } from "./stops.js";
import { readTransfers, type Transfer, type TripLink } from "./transfers.js";
import { readTrips, type Trip } from "./trips.js";

/** What a feed says, but for its stop times: which of those matter depends on the date. */
export interface Timetable {
  feed: Feed;
  routes: Map<string, Route>;
  stops: Map<string, Stop>;
  trips: Map<string, Trip | null>;
  transfers: Transfer[];
  tripLinks: TripLink[];
}

export async function readTimetable(feed: Feed): Promise<Timetable> {
  const routes = await readRoutes(feed);
  const stops = await readStops(feed);
  const trips = await readTrips(feed, routes, await readCalendar(feed));
  for (const [name, rows] of Object.entries({ routes, stops, trips })) {
    if (rows.size === 0) {
      throw new AtenError("unreadable_input", `${feed.label}: ${name}.txt has no rows.`);
    }
  }
  return { feed, routes, stops, trips, ...(await readTransfers(feed)) };
}
