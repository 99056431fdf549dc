import type { Feed } from "./feed.js";
import { readTable } from "./table.js";

export const TIMED = 1;
export const MINIMUM_TIME = 2;
export const NOT_POSSIBLE = 3;
const IN_SEAT = 4;
const NOT_IN_SEAT = 5;

/** A row of transfers.txt about changing vehicles. An empty route or trip id stands for any. */
export interface Transfer {
  fromStopId: string;
  toStopId: string;
  fromRouteId: string;
  toRouteId: string;
  fromTripId: string;
  toTripId: string;
  row: number;
  type: number;
  seconds?: number;
}

/** A row about one vehicle running two trips in turn. The stop ids may be empty. */
export interface TripLink {
  fromTripId: string;
  toTripId: string;
  fromStopId: string;
  toStopId: string;
  canStayOnBoard: boolean;
}

export async function readTransfers(
  feed: Feed,
  { stops, routes, trips }: Record<"stops" | "routes" | "trips", ReadonlyMap<string, unknown>>,
): Promise<{ transfers: Transfer[]; tripLinks: TripLink[] }> {
  const transfers: Transfer[] = [];
  const tripLinks: TripLink[] = [];
  const drop = (reason: string): void =>
    feed.notes.count("dropped", "row", `of transfers.txt ${reason}`);
  await readTable(feed, "transfers.txt", ["transfer_type"], (row) => {
    const type = row.integer("transfer_type", 0, NOT_IN_SEAT) ?? 0;
    const stopIds = {
      fromStopId: row.optional("from_stop_id", stops),
      toStopId: row.optional("to_stop_id", stops),
    };
    const fromTripId = row.optional("from_trip_id", trips);
    const toTripId = row.optional("to_trip_id", trips);
    if (type >= IN_SEAT) {
      if (fromTripId === "" || toTripId === "") drop("of type 4 or 5 without both trips");
      else tripLinks.push({ ...stopIds, fromTripId, toTripId, canStayOnBoard: type === IN_SEAT });
    } else if (stopIds.fromStopId === "" || stopIds.toStopId === "") {
      drop("without both stops");
    } else {
      transfers.push({
        ...stopIds,
        fromRouteId: row.optional("from_route_id", routes),
        toRouteId: row.optional("to_route_id", routes),
        fromTripId,
        toTripId,
        row: row.number,
        type,
        seconds: row.integer("min_transfer_time"),
      });
    }
  });
  return { transfers, tripLinks };
}
