import type { Drawing } from "./layout/drawing.js";
import type { Route } from "./lines.js";

/**
 * The stations in the order in which they deserve a name on the map: by the routes that call there
 * or a walk away, with the end of a line counting for a little more than a stop along it.
 */
export function rankStations(routesAt: readonly Route[][], { tracks, walks }: Drawing): number[] {
  const nearby = routesAt.map((routes) => new Set(routes));
  for (const [a, b] of walks) {
    for (const route of routesAt[a]) nearby[b].add(route);
    for (const route of routesAt[b]) nearby[a].add(route);
  }
  const tracksAt = routesAt.map(() => 0);
  for (const { from, to } of tracks) {
    tracksAt[from]++;
    tracksAt[to]++;
  }
  const scores = nearby.map(
    ({ size }, station) =>
      Math.max(size, tracksAt[station] === 1 ? 2.5 : 0) + routesAt[station].length / 2,
  );
  return [...scores.keys()].sort((a, b) => scores[b] - scores[a]);
}
