import { groupBy, sum } from "../collections.js";
import type { Network } from "../model.js";
import { type Hop, idOf, meanOf, partsOf, weightOf } from "./patterns.js";
import type { Pool } from "./pool.js";
import { keyOfSection, poolOf } from "./pool-of.js";
import type { Track } from "./tracks.js";

/** The trains of one route among those of a section. */
export interface RouteShare {
  /** As a rider knows it, and as a scenario takes it. */
  line: string;
  direction: string;
  /** A section's shares add up to 1. */
  share: number;
  /** Several where these trains make stops that the section leaves out. */
  hops: { from: string; to: string; seconds: number }[];
}

/**
 * For each section, the routes whose trains it stands for. Without stopping patterns that is each
 * line's `routes`, or the line itself.
 */
export function routeSharesOf(network: Network): RouteShare[][] {
  const pool = poolOf(network);
  if (pool === undefined) return sharesByLine(network);
  const directionOf = ownDirections(pool);
  const stationId = (station: number): string => idOf(pool.service.stations[station]);
  const sharesOn = (track: Track, hops: Hop[]): RouteShare[] => {
    const total = sum(hops, weightOf);
    const directionIn = (hop: Hop): string => directionOf.get(partsOf(hop)[0]) ?? track.direction;
    const wayOf = (hop: Hop): string =>
      JSON.stringify([hop.route.line, directionIn(hop), partsOf(hop).map(({ to }) => to)]);
    return [...groupBy(hops, wayOf).values()].map((alike) => ({
      line: alike[0].route.line,
      direction: directionIn(alike[0]),
      share: sum(alike, weightOf) / total,
      hops: partsOf(alike[0]).map(({ from, to }, at) => {
        const parts = alike.map((hop) => partsOf(hop)[at]);
        return { from: stationId(from), to: stationId(to), seconds: meanOf(parts, "seconds") };
      }),
    }));
  };
  const shares = pool.tracks.flatMap((track) => track.steps.map((hops) => sharesOn(track, hops)));
  const byKey = new Map(
    pool.sections.map((section, at) => [JSON.stringify(keyOfSection(section)), shares[at]]),
  );
  return network.sections.map((section) => byKey.get(JSON.stringify(keyOfSection(section))) ?? []);
}

/** For each hop, the direction of the longest track that it is on, its route's own if it has one. */
function ownDirections({ tracks }: Pool): Map<Hop, string> {
  const directions = new Map<Hop, string>();
  const shortestFirst = tracks.toSorted((a, b) => a.steps.length - b.steps.length);
  for (const own of [false, true]) {
    for (const { line, direction, steps } of shortestFirst) {
      for (const hops of steps) {
        for (const hop of hops)
          if ((hop.route.line === line) === own) directions.set(hop, direction);
      }
    }
  }
  return directions;
}

function sharesByLine({ lines, sections }: Network): RouteShare[][] {
  const routesOf = new Map(
    lines.map(({ id, routes }) => [id, routes?.length ? routes : [{ name: id, share: 1 }]]),
  );
  return sections.map(({ line, direction, from, to, seconds }) => {
    const routes = routesOf.get(line) ?? [];
    const total = sum(routes, ({ share }) => share);
    const hops = [{ from, to, seconds }];
    return routes.map(({ name, share }) => ({ line: name, direction, share: share / total, hops }));
  });
}
