import { obtain } from "../collections.js";
import type { Network } from "../model.js";
import { routeSharesOf } from "../pooling/route-shares.js";
import { routeNamesOf } from "../scenario/route-names.js";
import { addTo } from "./flows.js";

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
  /**
   * For each section, the ways in which its trains run it, with shares that sum to 1. A way has
   * several hops where its trains make stops that the section leaves out.
   */
  readonly shares: { hops: number[]; share: number }[][];
}

/**
 * Lines that name no routes are their own. Elsewhere all of a route's trains between two stations
 * make one hop, whose direction is that of the route's busiest run over it.
 */
export function knownRoutes(network: Network): KnownRoutes {
  const { lines, sections } = network;
  const names = new Map<string, string>();
  for (const line of lines) {
    const routes = routeNamesOf(line);
    if (routes.length === 1 && routes[0] === line.id) names.set(line.id, line.name ?? line.id);
    else for (const route of routes) names.set(route, names.get(route) ?? route);
  }

  // Only a route's own line counts: a common line's direction says where its routes part.
  const trainHops = new Map<string, number>();
  for (const { line, direction, headway } of sections) {
    addTo(trainHops, keyOf(line, direction), 1 / (headway || 1));
  }
  const busyness = ({ line, direction }: RouteRun): number =>
    trainHops.get(keyOf(line, direction)) ?? 0;

  const pooled = new Set(lines.filter(({ routes }) => routes?.length).map(({ id }) => id));
  const drafts: { line: string; direction: string; from: string; to: string }[] = [];
  const hopByKey = new Map<string, number>();
  const shares = routeSharesOf(network).map((ways, section) =>
    ways.map(({ line, direction, share, hops }) => ({
      share,
      hops: hops.map(({ from, to }) => {
        const draft = { line, direction, from, to };
        if (!pooled.has(sections[section].line)) return drafts.push(draft) - 1;
        const hop = obtain(hopByKey, keyOf(line, keyOf(from, to)), () => drafts.push(draft) - 1);
        if (busyness(draft) > busyness(drafts[hop])) drafts[hop] = draft;
        return hop;
      }),
    })),
  );

  const runs: RouteRun[] = [];
  const runByKey = new Map<string, number>();
  const hops = drafts.map(({ line, direction, from, to }): RouteHop => {
    const run = obtain(runByKey, keyOf(line, direction), () => runs.push({ line, direction }) - 1);
    return { run, from, to };
  });
  return { names, runs, hops, shares };
}

/** Two texts as one, which no other two give. */
export function keyOf(first: string, second: string): string {
  return `${first.length} ${first}${second}`;
}
