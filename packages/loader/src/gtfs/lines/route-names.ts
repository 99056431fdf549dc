import { connectedParts } from "@aten-transit/core/engine";
import { claimName, groupBy, obtain } from "../../collections.js";
import { modeOf } from "../modes.js";
import type { Route } from "../read/routes.js";
import type { Course } from "../runs.js";
import type { Stations } from "../stations.js";

/** A route with the stations that it serves, and its hops as `from to`. */
interface Extent {
  route: Route;
  stations: Set<number>;
  hops: Set<string>;
}

/** Routes whose long names differ are still one if this share of each runs back along the other. */
const MIRRORED_SHARE = 0.5;

/**
 * The id of each route's own line in the network. Routes of one short name are one to a rider only
 * if they are the two directions of a line, or share both track and long name. Other namesakes are
 * told apart: by route_id if they never meet, "S (GS)", and else by long name if they can be.
 */
export function nameRoutes(
  courses: Iterable<Course>,
  { byPlatform }: Stations,
): Map<Route, string> {
  const numbers = new Map<unknown, number>();
  const extents = new Map<Route, Extent>();
  for (const { route, calls } of courses) {
    const extent = obtain(extents, route, () => ({ route, stations: new Set(), hops: new Set() }));
    const stations = calls.map(({ stop }) =>
      obtain(numbers, byPlatform.get(stop), () => numbers.size),
    );
    for (const [at, station] of stations.entries()) {
      extent.stations.add(station);
      if (at > 0 && station !== stations[at - 1]) extent.hops.add(`${stations[at - 1]} ${station}`);
    }
  }

  const byName = groupBy(extents.values(), ({ route }) => route.name);
  const taken = new Set(byName.keys());
  const names = new Map<Route, string>();
  for (const [name, namesakes] of byName) {
    const networks = partsOf(namesakes, meet);
    for (const network of networks) {
      const lines = partsOf(network, isOneLine);
      for (const line of lines) {
        const { id, longName } = line[0].route;
        const isTold = lines.every(
          (other) => other === line || other[0].route.longName !== longName,
        );
        const mark = lines.length > 1 && longName && longName !== name && isTold ? longName : id;
        const isAlone = networks.length === 1 && lines.length === 1;
        const label = isAlone ? name : claimName(taken, `${name} (${mark})`);
        for (const { route } of line) names.set(route, label);
      }
    }
  }
  return names;
}

function partsOf(extents: Extent[], areJoined: (a: Extent, b: Extent) => boolean): Extent[][] {
  function* joins(): Generator<[number, number]> {
    for (const [at, extent] of extents.entries()) {
      for (let other = 0; other < at; other++)
        if (areJoined(extents[other], extent)) yield [other, at];
    }
  }
  const partOf = connectedParts(extents.length, joins());
  const parts = groupBy(extents.keys(), (at) => partOf[at]);
  return [...parts.values()].map((members) => members.map((at) => extents[at]));
}

function meet(a: Extent, b: Extent): boolean {
  if (modeOf(a.route.type) !== modeOf(b.route.type)) return false;
  for (const station of a.stations) if (b.stations.has(station)) return true;
  return false;
}

function isOneLine(a: Extent, b: Extent): boolean {
  const along = [...a.hops].filter((hop) => b.hops.has(hop)).length;
  const back = [...a.hops].filter((hop) => b.hops.has(hop.split(" ").reverse().join(" "))).length;
  if (a.route.longName === b.route.longName) return along + back > 0;
  return along === 0 && back > MIRRORED_SHARE * Math.max(a.hops.size, b.hops.size);
}
