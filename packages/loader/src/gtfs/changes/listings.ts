import { formatCount } from "@aten-transit/core/text";
import { groupBy } from "../../collections.js";
import { metresBetween } from "../geo.js";
import type { Notes } from "../notes.js";
import type { Route } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import type { Timetable } from "../read/timetable.js";
import { NOT_POSSIBLE, type Transfer } from "../read/transfers.js";
import type { Trip } from "../read/trips.js";
import type { Stations } from "../stations.js";

/** A row of transfers.txt, for one platform at each end. A side has a trip or a route, not both. */
export interface Listing {
  fromStop: Stop;
  toStop: Stop;
  fromRoute?: Route;
  toRoute?: Route;
  fromTrip?: Trip;
  toTrip?: Trip;
  type: number;
  seconds?: number;
  /** Of those that apply to a change, the highest wins. */
  rank: number;
}

/** A feed for one line may list transfers to stops that only another feed has, if they are near. */
const OTHER_FEED_METRES = 1000;

/** A listed time is doubted if it needs a sprint, though the stops' places were this far out. */
const SPRINT = { metresPerSecond: 4, errorMetres: 100 };

/** The rows of transfers.txt, with each station replaced by its platforms. */
export function* listingsOf(
  timetables: Timetable[],
  { byPlatform }: Stations,
  notes: Notes,
): Generator<Listing> {
  const anywhere = groupBy(byPlatform.keys(), ({ id }) => id);
  for (const timetable of timetables) {
    const { stops, transfers, feed } = timetable;
    const served = [...stops.values()].filter((stop) => byPlatform.has(stop));
    const children = groupBy(served, ({ parentId }) => parentId);
    const isOwn = (id: string): boolean => stops.has(id) || children.has(id);
    const platformsOf = (id: string, otherEnd: string): Stop[] => {
      if (isOwn(id)) {
        const stop = stops.get(id);
        return [...(stop && byPlatform.has(stop) ? [stop] : []), ...(children.get(id) ?? [])];
      }
      const near = stops.get(otherEnd)?.point;
      return (anywhere.get(id) ?? []).filter(
        ({ point }) => metresBetween(point, near) <= OTHER_FEED_METRES,
      );
    };
    const count = (heading: "read" | "dropped", predicate: string): void =>
      notes.count(heading, "row", `of transfers.txt ${predicate}`);

    for (const transfer of transfers) {
      const { fromStopId, toStopId, type, seconds } = transfer;
      const fromStops = platformsOf(fromStopId, toStopId);
      const toStops = platformsOf(toStopId, fromStopId);
      if (fromStops.length === 0 || toStops.length === 0) {
        const isKnown = isOwn(fromStopId) && isOwn(toStopId);
        count(
          "dropped",
          isKnown ? "for a stop without service" : "for a stop that stops.txt lacks",
        );
        continue;
      }
      const vehicles = vehiclesOf(transfer, timetable);
      if (typeof vehicles === "string") {
        count("dropped", vehicles);
        continue;
      }
      count("read", "for changing");
      const metres = metresBetween(fromStops[0].point, toStops[0].point);
      const reach = SPRINT.errorMetres + SPRINT.metresPerSecond * (seconds ?? 0);
      if (seconds && type !== NOT_POSSIBLE && Number.isFinite(metres) && metres > reach) {
        const predicate = `of transfers.txt in ${feed.label} quicker than anyone can walk, and used as published`;
        const item = `row ${transfer.row} (${formatCount(Math.round(metres))} m in ${seconds} s)`;
        notes.list("warnings", "row", predicate, item);
      }
      for (const fromStop of fromStops) {
        for (const toStop of toStops) {
          // The reference ranks by trips and routes alone. Among equals, a platform beats its station.
          const named = Number(fromStop.id === fromStopId) + Number(toStop.id === toStopId);
          yield { fromStop, toStop, ...vehicles, type, seconds, rank: vehicles.rank * 3 + named };
        }
      }
    }
  }
}

type Vehicles = Pick<Listing, "fromRoute" | "toRoute" | "fromTrip" | "toTrip" | "rank">;

/** The trips and routes that a row names, or why it is of no use. */
function vehiclesOf(transfer: Transfer, { routes, trips, feed }: Timetable): Vehicles | string {
  const { fromTripId, toTripId } = transfer;
  const fromRouteId = fromTripId === "" ? transfer.fromRouteId : "";
  const toRouteId = toTripId === "" ? transfer.toRouteId : "";
  const tripIds = [fromTripId, toTripId].filter((id) => id !== "");
  const routeIds = [fromRouteId, toRouteId].filter((id) => id !== "");
  if (tripIds.length > 0 && feed.settings.span === undefined) {
    return "about changing to or from a single trip, which only --depart and --arrive can follow";
  }
  if (!tripIds.every((id) => trips.get(id))) return "for a trip that is not taken";
  if (!routeIds.every((id) => routes.has(id))) return "for a route that routes.txt lacks";
  return {
    fromRoute: routes.get(fromRouteId),
    toRoute: routes.get(toRouteId),
    fromTrip: trips.get(fromTripId) ?? undefined,
    toTrip: trips.get(toTripId) ?? undefined,
    rank: tripIds.length * 3 + routeIds.length,
  };
}
