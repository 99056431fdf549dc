import { claimName, compareNames, groupBy, obtain, sum } from "../collections.js";
import type { Line } from "../model.js";
import type { Stretch } from "./common-lines.js";
import { weightOf } from "./patterns.js";
import type { Route } from "./stored.js";

/** Stretches share a line while no route's share of their trains differs by more than this. */
const SHARE_TOLERANCE = 0.1;

const MOST_NAMED = { routes: 6, characters: 80 };

/**
 * The line of each stretch. A line is named after its routes ("2/3"); where the same routes mix in
 * other proportions elsewhere, that is another line with the same name, "2/3 (2)".
 */
export function assignLines(stretches: Stretch[], allRoutes: Route[]): Map<Stretch, Line> {
  const byName = groupBy(allRoutes, ({ line }) => line);
  const rankOf = new Map([...byName.keys()].sort(compareNames).map((name, at) => [name, at]));
  const weightsOn = new Map(stretches.map((stretch) => [stretch, weightsByLine(stretch)]));
  const routesOf = (some: Stretch[]): { name: string; share: number }[] => {
    const weights = new Map<string, number>();
    let total = 0;
    for (const [name, weight] of some.flatMap((stretch) => weightsOn.get(stretch) ?? [])) {
      weights.set(name, (weights.get(name) ?? 0) + weight);
      total += weight;
    }
    return [...weights]
      .map(([name, weight]) => ({ name, share: weight / total }))
      .sort((a, b) => (rankOf.get(a.name) ?? 0) - (rankOf.get(b.name) ?? 0));
  };

  const groups = new Map<string, { shares: number[]; members: Stretch[] }[]>();
  for (const stretch of stretches) {
    const routes = routesOf([stretch]);
    const shares = routes.map(({ share }) => share);
    const mixes = obtain(groups, routes.map(({ name }) => rankOf.get(name)).join(), () => []);
    const mix = mixes.find((other) =>
      other.shares.every((share, at) => Math.abs(share - shares[at]) <= SHARE_TOLERANCE),
    );
    if (mix) mix.members.push(stretch);
    else mixes.push({ shares, members: [stretch] });
  }

  // A route's own name is kept for its own line, even if it looks like a mix: "2/3".
  const taken = new Set(byName.keys());
  const lines = new Map<Stretch, Line>();
  for (const { members } of [...groups.values()].flat()) {
    const routes = routesOf(members);
    const name = nameOf(routes.map((route) => route.name));
    const busiest = routes.reduce((best, route) => (route.share > best.share ? route : best));
    const color = byName.get(busiest.name)?.[0].color;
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

/** Each of a stretch's patterns has the same place in every step. */
function weightsByLine({ steps }: Stretch): [line: string, weight: number][] {
  return steps[0].map(({ route }, at) => [route.line, sum(steps, (hops) => weightOf(hops[at]))]);
}

/** "2/3", or "1/2/3/4/5 +7". Every section repeats it, so long names are cut down further. */
function nameOf(names: string[]): string {
  let count = names.length > MOST_NAMED.routes ? MOST_NAMED.routes - 1 : names.length;
  const named = (): string => names.slice(0, count).join("/");
  while (count > 1 && named().length > MOST_NAMED.characters) count--;
  return count < names.length ? `${named()} +${names.length - count}` : named();
}
