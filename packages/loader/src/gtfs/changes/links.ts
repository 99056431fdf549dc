import { AtenError } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { groupBy, obtain } from "../../collections.js";
import { metresBetween, nearPairs } from "../geo.js";
import type { Notes } from "../notes.js";
import type { Route } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import type { Timetable } from "../read/timetable.js";
import { NOT_POSSIBLE } from "../read/transfers.js";
import type { Settings } from "../settings.js";
import type { Station, Stations } from "../stations.js";
import type { PathwayTimes } from "./pathways.js";
import { DETOUR, METRES_PER_SECOND } from "./walking.js";

/** A row of transfers.txt, for one platform at each end. */
export interface Listing {
  fromStop: Stop;
  toStop: Stop;
  fromRoute?: Route;
  toRoute?: Route;
  type: number;
  seconds?: number;
  /** Of those that apply to a change, the highest wins. */
  rank: number;
}

/** All that is known about going from one station to another, or to itself. */
export interface Link {
  from: Station;
  to: Station;
  listings: Listing[];
  hasPathway: boolean;
  /** The distance, if they are near enough for a walk that the feed does not list. */
  metres?: number;
}

export class Links {
  readonly #byOrigin = new Map<Station, Map<Station, Link>>();

  between(from: Station, to: Station): Link {
    const leaving = obtain(this.#byOrigin, from, () => new Map<Station, Link>());
    return obtain(leaving, to, () => ({ from, to, listings: [], hasPathway: false }));
  }

  from(station: Station): Link[] {
    return [...(this.#byOrigin.get(station)?.values() ?? [])];
  }
}

/** A feed for one line may list transfers to stops that only another feed has, if they are near. */
const OTHER_FEED_METRES = 1000;

const DEFAULT_WALK_METRES = { rail: 400, other: 200 };
const MAX_WALKS = 2_000_000;

export function linkStations(
  timetables: Timetable[],
  stations: Stations,
  pathways: PathwayTimes,
  settings: Settings,
  notes: Notes,
): Links {
  const links = new Links();
  const { all, byPlatform } = stations;
  const linkOf = (from: Stop, to: Stop): Link =>
    links.between(byPlatform.get(from) as Station, byPlatform.get(to) as Station);
  for (const station of all) links.between(station, station);
  for (const listing of listingsOf(timetables, stations, notes)) {
    linkOf(listing.fromStop, listing.toStop).listings.push(listing);
  }
  for (const [from, reached] of pathways) {
    for (const to of [from, ...reached.keys()]) linkOf(from, to).hasPathway = true;
  }
  addWalks(links, all, settings.walkRadiusMetres, notes);
  return links;
}

/** The rows of transfers.txt, with each station replaced by its platforms. */
function* listingsOf(
  timetables: Timetable[],
  { byPlatform }: Stations,
  notes: Notes,
): Generator<Listing> {
  const anywhere = groupBy(byPlatform.keys(), ({ id }) => id);
  for (const { stops, routes, transfers } of timetables) {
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

    for (const { fromStopId, toStopId, fromRouteId, toRouteId, type, seconds } of transfers) {
      const fromStops = platformsOf(fromStopId, toStopId);
      const toStops = platformsOf(toStopId, fromStopId);
      const routeIds = [fromRouteId, toRouteId].filter((id) => id !== "");
      if (fromStops.length === 0 || toStops.length === 0) {
        const isKnown = isOwn(fromStopId) && isOwn(toStopId);
        count(
          "dropped",
          isKnown ? "for a stop without service" : "for a stop that stops.txt lacks",
        );
        continue;
      }
      if (!routeIds.every((id) => routes.has(id))) {
        count("dropped", "for a route that routes.txt lacks");
        continue;
      }
      count("read", "for changing");
      const [fromRoute, toRoute] = [routes.get(fromRouteId), routes.get(toRouteId)];
      for (const fromStop of fromStops) {
        for (const toStop of toStops) {
          // The reference ranks by routes alone. Among equals, a platform beats its station.
          const platformsNamed =
            Number(fromStop.id === fromStopId) + Number(toStop.id === toStopId);
          const rank = routeIds.length * 3 + platformsNamed;
          yield { fromStop, toStop, fromRoute, toRoute, type, seconds, rank };
        }
      }
    }
  }
}

/** Joins near stations, unless the feed has had its say about them. A given radius joins them all. */
function addWalks(
  links: Links,
  stations: Station[],
  radius: number | undefined,
  notes: Notes,
): void {
  const described = new Set<Station>();
  const walkable = new Set<Station>();
  for (const station of stations) {
    for (const { to, listings, hasPathway } of links.from(station)) {
      if (!hasPathway && listings.every(({ type }) => type === NOT_POSSIBLE)) continue;
      described.add(station);
      if (to !== station) walkable.add(station).add(to);
    }
  }
  const listingWalks = new Set([...walkable].filter((s) => s.hasRail).map((s) => s.timetable));
  // A railway that lists its interchanges lists them all; a bus company lists a few.
  const isSettled = (a: Station, b: Station): boolean =>
    a.timetable === b.timetable &&
    (a.hasRail && b.hasRail
      ? listingWalks.has(a.timetable) || (described.has(a) && described.has(b))
      : walkable.has(a) && walkable.has(b));

  let walks = 0;
  const { rail, other } = DEFAULT_WALK_METRES;
  for (const [a, b, metres] of radius === 0 ? [] : nearPairs(stations, radius ?? rail)) {
    const isTooFar = !a.hasRail && !b.hasRail && metres > other;
    if (radius === undefined && (isTooFar || isSettled(a, b))) continue;
    if (++walks > MAX_WALKS) {
      const message = `The stations make more than the limit of ${plural(MAX_WALKS, "walk")}: give a smaller --walk-radius.`;
      throw new AtenError("limit_exceeded", message);
    }
    links.between(a, b).metres = metres;
    links.between(b, a).metres = metres;
  }
  if (walks === 0) return;
  const within = radius === undefined ? `${rail} m (${other} m away from rail)` : `${radius} m`;
  const pace = `${DETOUR} times the distance at ${METRES_PER_SECOND} m/s`;
  notes.say("assumed", `${plural(walks, "walk")} between stations within ${within}, over ${pace}.`);
}
