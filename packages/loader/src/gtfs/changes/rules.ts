import {
  ANY,
  type ChangeSeconds,
  NOT_ALLOWED,
  type PlatformChanges,
  type RouteChange,
} from "@aten-transit/core/pooling";
import { groupBy } from "../../collections.js";
import type { Route } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import type { Station } from "../stations.js";
import { type ChangeTime, changeTimes, FORBIDDEN } from "./change-times.js";
import type { Link, Links } from "./links.js";
import type { PathwayTimes } from "./pathways.js";

interface ChangeTables {
  changes: [from: number, to: number, seconds: ChangeSeconds][];
  platformChanges: PlatformChanges[];
}

/** The time of every change by platform and route, from which core writes the transfer rules. */
export function tabulateChanges(
  stations: Station[],
  routes: Route[],
  links: Links,
  pathways: PathwayTimes,
  byDefault: number,
): ChangeTables {
  const places = new Map(stations.map((station, at) => [station, at]));
  const routePlaces = new Map(routes.map((route, at) => [route, at]));
  const tables: ChangeTables = { changes: [], platformChanges: [] };
  for (const link of stations.flatMap((station) => links.from(station))) {
    const [from, to] = [places.get(link.from) as number, places.get(link.to) as number];
    const timeOf = changeTimes(link, pathways, byDefault);
    const table = link.from.platforms.map((a) =>
      link.to.platforms.map((b) => stored(timeOf({ stop: a }, { stop: b }))),
    );
    const [[first]] = table;
    const seconds = table.every((row) => row.every((time) => time === first)) ? first : table;
    const byRoute = routeChanges(link, timeOf, routePlaces);
    if (Array.isArray(seconds) || byRoute.length > 0) {
      const isEstimated = link.listings.length === 0 && !link.hasPathway;
      tables.platformChanges.push({
        ...{ from, to, seconds },
        ...(byRoute.length > 0 && { byRoute }),
        ...(isEstimated && { isEstimated }),
      });
    } else if (seconds !== (from === to ? byDefault : null)) {
      tables.changes.push([from, to, seconds]);
    }
  }
  return tables;
}

/** An entry for each row that names a route, and for each pair of routes that two rows contest. */
function routeChanges(link: Link, timeOf: ChangeTime, places: Map<Route, number>): RouteChange[] {
  const runs = (route?: Route): boolean => route === undefined || places.has(route);
  const named = link.listings.filter(
    ({ fromRoute, toRoute }) => (fromRoute ?? toRoute) && runs(fromRoute) && runs(toRoute),
  );
  const platformsOf = (from: Stop, to: Stop): [number, number] => [
    link.from.platforms.indexOf(from),
    link.to.platforms.indexOf(to),
  ];
  const changes = new Map<string, RouteChange>();
  for (const rows of groupBy(named, (row) =>
    platformsOf(row.fromStop, row.toStop).join(),
  ).values()) {
    const [{ fromStop, toStop }] = rows;
    const between = (from?: Route, to?: Route): number | undefined =>
      timeOf({ stop: fromStop, route: from }, { stop: toStop, route: to });
    const add = (from?: Route, to?: Route): void => {
      const [a, b] = [from, to].map((route) => (route ? (places.get(route) as number) : ANY));
      const key = [...platformsOf(fromStop, toStop), a, b] as const;
      changes.set(key.join(), [...key, stored(between(from, to))]);
    };
    for (const { fromRoute, toRoute } of rows) add(fromRoute, toRoute);
    for (const { fromRoute } of rows.filter((row) => !row.toRoute)) {
      for (const { toRoute } of rows.filter((row) => !row.fromRoute)) {
        const slower = Math.max(between(fromRoute) ?? 0, between(undefined, toRoute) ?? 0);
        if (between(fromRoute, toRoute) !== slower) add(fromRoute, toRoute);
      }
    }
  }
  return [...changes.values()];
}

function stored(seconds: number | undefined): ChangeSeconds {
  if (seconds === undefined) return null;
  return seconds === FORBIDDEN ? NOT_ALLOWED : Math.round(seconds);
}
