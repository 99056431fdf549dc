import type { Line } from "@aten-transit/core";
import { claimName, compareNames, groupBy, obtain, sum } from "../../collections.js";
import type { Route } from "../read/routes.js";
import type { Stretch } from "./common-lines.js";
import type { Hop } from "./patterns.js";

/** Stretches share a line while no route's share of their trains differs by more than this. */
const SHARE_TOLERANCE = 0.1;

const MOST_ROUTES_NAMED = 6;

/**
 * The line of each stretch. A line is named after its routes ("2/3"); where the same routes mix in
 * other proportions elsewhere, that is another line with the same name, "2/3 (2)".
 */
export function assignLines(
  stretches: Stretch[],
  routeNames: Map<Route, string>,
): Map<Stretch, Line> {
  const routesOf = (hops: Hop[]): { name: string; share: number; color?: string }[] => {
    const weightOf = (some: Hop[]): number => sum(some, ({ running }) => running.weight);
    const total = weightOf(hops);
    return [...groupBy(hops, ({ route }) => routeNames.get(route) ?? route.name)]
      .map(([name, own]) => ({ name, share: weightOf(own) / total, color: own[0].route.color }))
      .sort((a, b) => compareNames(a.name, b.name));
  };

  const groups = new Map<string, { shares: number[]; members: Stretch[] }[]>();
  for (const stretch of stretches) {
    const routes = routesOf(stretch.steps.flat());
    const shares = routes.map(({ share }) => share);
    const mixes = obtain(groups, JSON.stringify(routes.map(({ name }) => name)), () => []);
    const mix = mixes.find((other) =>
      other.shares.every((share, at) => Math.abs(share - shares[at]) <= SHARE_TOLERANCE),
    );
    if (mix) mix.members.push(stretch);
    else mixes.push({ shares, members: [stretch] });
  }

  // A route's own name is kept for its own line, even if it looks like a mix: "2/3".
  const taken = new Set(routeNames.values());
  const lines = new Map<Stretch, Line>();
  for (const { members } of [...groups.values()].flat()) {
    const routes = routesOf(members.flatMap(({ steps }) => steps.flat()));
    const names = routes.map((route) => route.name);
    const name =
      names.length > MOST_ROUTES_NAMED
        ? `${names.slice(0, MOST_ROUTES_NAMED - 1).join("/")} +${names.length - MOST_ROUTES_NAMED + 1}`
        : names.join("/");
    const { color } = routes.reduce((best, route) => (route.share > best.share ? route : best));
    const line: Line = {
      id: routes.length === 1 ? name : claimName(taken, name),
      name,
      ...(color !== undefined && { color }),
      routes: routes.map((route) => ({
        name: route.name,
        share: Math.max(0.001, Number(route.share.toFixed(3))),
      })),
    };
    for (const stretch of members) lines.set(stretch, line);
  }
  return lines;
}
