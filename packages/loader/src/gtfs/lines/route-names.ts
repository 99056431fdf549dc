import { connectedParts } from "@aten-transit/core/engine";
import { claimName, groupBy } from "../../collections.js";
import { modeOf } from "../modes.js";
import type { Route } from "../read/routes.js";
import type { Pattern } from "./patterns.js";

/**
 * The name under which each route appears in the network. Routes of one name and mode that meet,
 * such as one for each direction, are one route to a rider. Namesakes that never meet are told
 * apart by their route_id: "S (GS)".
 */
export function nameRoutes(patterns: Pattern[]): Map<Route, string> {
  const byName = groupBy(patterns, ({ route }) => route.name);
  const taken = new Set(byName.keys());
  const names = new Map<Route, string>();
  for (const [name, namesakes] of byName) {
    const firstSeen = new Map<unknown, number>();
    const meetings = namesakes.flatMap(({ route, hops }, at) => {
      const mode = modeOf(route.type);
      const places = hops.flatMap(({ from, to }) => [`${mode} ${from.id}`, `${mode} ${to.id}`]);
      return [route, ...places].map((place): [number, number] => {
        if (!firstSeen.has(place)) firstSeen.set(place, at);
        return [at, firstSeen.get(place) ?? at];
      });
    });
    const partOf = connectedParts(namesakes.length, meetings);
    const parts = groupBy(namesakes.keys(), (at) => partOf[at]);
    for (const members of parts.values()) {
      const { id } = namesakes[members[0]].route;
      const label = parts.size === 1 ? name : claimName(taken, `${name} (${id})`);
      for (const at of members) names.set(namesakes[at].route, label);
    }
  }
  return names;
}
