import { AtenError } from "@aten-transit/core";
import { readTimeZone } from "./agencies.js";
import { readCalendar } from "./calendar.js";
import type { Feed } from "./feed.js";
import { readFrequencies } from "./frequencies.js";
import { type Route, readRoutes } from "./routes.js";
import { readStops, type Stop } from "./stops.js";
import { readTransfers, type Transfer, type TripLink } from "./transfers.js";
import { readTrips, type Trip } from "./trips.js";

/** What a feed says, but for its stop times: which of those matter depends on the date. */
export interface Timetable {
  feed: Feed;
  zone?: string;
  routes: Map<string, Route>;
  stops: Map<string, Stop>;
  /** Every trip, by id. Those that cannot be used, or are of a mode not chosen, are null. */
  trips: Map<string, Trip | null>;
  /** The trips of the modes not chosen, by id. */
  otherTrips: Map<string, Trip>;
  transfers: Transfer[];
  tripLinks: TripLink[];
}

export async function readTimetable(feed: Feed): Promise<Timetable> {
  const zone = await readTimeZone(feed);
  const routes = await readRoutes(feed);
  const stops = await readStops(feed);
  const trips = await readTrips(feed, routes, await readCalendar(feed));
  await readFrequencies(feed, trips);
  for (const [name, rows] of Object.entries({ routes, stops, trips })) {
    if (rows.size === 0) {
      throw new AtenError("unreadable_input", `${feed.label}: ${name}.txt has no rows.`);
    }
  }
  const transfers = await readTransfers(feed, { stops, routes, trips });
  return { feed, zone, routes, stops, trips, otherTrips: new Map(), ...transfers };
}
