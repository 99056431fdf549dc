import type { Feed } from "./feed.js";
import { readTable } from "./table.js";

export const TIMED = 1;
export const NOT_POSSIBLE = 3;
const IN_SEAT = 4;
const NOT_IN_SEAT = 5;

/** A row of transfers.txt about changing vehicles. An empty route id stands for any route. */
export interface Transfer {
  fromStopId: string;
  toStopId: string;
  fromRouteId: string;
  toRouteId: string;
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
): Promise<{ transfers: Transfer[]; tripLinks: TripLink[] }> {
  const transfers: Transfer[] = [];
  const tripLinks: TripLink[] = [];
  const drop = (reason: string): void =>
    feed.notes.count("dropped", "row", `of transfers.txt ${reason}`);
  await readTable(feed, "transfers.txt", ["transfer_type"], (row) => {
    const type = row.integer("transfer_type", 0, NOT_IN_SEAT) ?? 0;
    const stopIds = { fromStopId: row.text("from_stop_id"), toStopId: row.text("to_stop_id") };
    const fromTripId = row.text("from_trip_id");
    const toTripId = row.text("to_trip_id");
    if (type >= IN_SEAT) {
      if (fromTripId === "" || toTripId === "") drop("of type 4 or 5 without both trips");
      else tripLinks.push({ ...stopIds, fromTripId, toTripId, canStayOnBoard: type === IN_SEAT });
    } else if (fromTripId !== "" || toTripId !== "") {
      drop("about changing to or from a single trip: a line stands for all its trips");
    } else if (stopIds.fromStopId === "" || stopIds.toStopId === "") {
      drop("without both stops");
    } else {
      transfers.push({
        ...stopIds,
        fromRouteId: row.text("from_route_id"),
        toRouteId: row.text("to_route_id"),
        type,
        seconds: row.integer("min_transfer_time"),
      });
    }
  });
  return { transfers, tripLinks };
}
