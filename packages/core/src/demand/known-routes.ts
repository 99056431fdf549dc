import type { Network } from "../model.js";

/** A route's way of running, as a rider would name it. */
export interface RouteRun {
  readonly line: string;
  readonly direction: string;
}

/** One route between two neighbouring stations. */
export interface RouteHop {
  readonly run: number;
  readonly from: string;
  readonly to: string;
}

/** A network told by its routes, where its own lines may each stand for several ("2/3"). */
export interface KnownRoutes {
  /** Each route's name for people, by its id. */
  readonly names: Map<string, string>;
  readonly runs: RouteRun[];
  readonly hops: RouteHop[];
  /** For each section, the hops that it stands for and their shares of its trains, which sum to 1. */
  readonly shares: { hop: number; share: number }[][];
}

/**
 * Lines that name no routes are their own. Elsewhere all of a route's trains between two stations
 * make one hop, whose direction is that of the route's busiest run over it.
 */
export function knownRoutes({ lines, sections }: Network): KnownRoutes {
  const linesById = new Map(lines.map((line) => [line.id, line]));
  const names = new Map<string, string>();
  for (const { id, name = id, routes } of lines) {
    if (!routes?.length) names.set(id, name);
    else if (routes.length === 1 && routes[0].name === id) names.set(id, name);
    else for (const route of routes) names.set(route.name, names.get(route.name) ?? route.name);
  }

  const trainHops = new Map<string, number>();
  const runKeys = sections.map(({ line, direction, headway }) => {
    const key = keyOf(line, direction);
    trainHops.set(key, (trainHops.get(key) ?? 0) + 1 / (headway || 1));
    return key;
  });

  type Draft = { line: string; direction: string; from: string; to: string; claim: number };
  const drafts: Draft[] = [];
  const hopByKey = new Map<string, number>();
  const shares = sections.map(({ line, direction, from, to }, section) => {
    const routes = linesById.get(line)?.routes ?? [];
    if (routes.length === 0) {
      return [{ hop: drafts.push({ line, direction, from, to, claim: 0 }) - 1, share: 1 }];
    }
    const total = routes.reduce((sum, { share }) => sum + share, 0);
    const trains = trainHops.get(runKeys[section]) ?? 0;
    // A common line's direction says where the routes part, so any run of the route's own beats it.
    const claim = routes.length === 1 ? trains : -1 / trains;
    return routes.map(({ name, share }) => {
      const key = keyOf(name, keyOf(from, to));
      const hop = hopByKey.get(key) ?? drafts.push({ line: name, direction, from, to, claim }) - 1;
      hopByKey.set(key, hop);
      if (claim > drafts[hop].claim) Object.assign(drafts[hop], { direction, claim });
      return { hop, share: share / total };
    });
  });

  const runs: RouteRun[] = [];
  const runByKey = new Map<string, number>();
  const hops = drafts.map(({ line, direction, from, to }): RouteHop => {
    const key = keyOf(line, direction);
    const run = runByKey.get(key) ?? runs.push({ line, direction }) - 1;
    runByKey.set(key, run);
    return { run, from, to };
  });
  return { names, runs, hops, shares };
}

/** Two texts as one, which no other two give. */
export function keyOf(first: string, second: string): string {
  return `${first.length} ${first}${second}`;
}
