import { groupBy, numbering, obtain, sum } from "../collections.js";
import { type Hop, meanLayover, meanOf, type Pattern, TRIPS_AHEAD, withHops } from "./patterns.js";

/**
 * Drops what nobody can ride, merges patterns that are alike and sorts them. So the same trips
 * give the same patterns, whether they come from a feed or are what a scenario left of one.
 */
export function tidy(given: Pattern[]): Pattern[] {
  const ridden = new Set(given.filter(({ hops }) => hops.some(({ trains }) => trains > 0)));
  const targets = new Set<Pattern>();
  for (const { onward } of ridden) {
    for (const next of onward.keys()) {
      if (next.hops.length === 0) continue;
      targets.add(next);
      ridden.add(next);
    }
  }
  // What a pattern does before the window opens is of no use, unless riders can be on board.
  const patterns = withHops([...ridden], (pattern) =>
    targets.has(pattern)
      ? pattern.hops
      : pattern.hops.slice(pattern.hops.findIndex(({ trains }) => trains > 0)),
  );

  const routeNumberOf = numbering<unknown>();
  const courses = new Map(patterns.map((pattern) => [pattern, courseOf(pattern)]));
  const ownOf = (pattern: Pattern): string =>
    `${routeNumberOf(pattern.route)} ${courses.get(pattern)}`;
  const futures = futuresOf(patterns, ownOf);
  const groups = [...groupBy(patterns, (pattern) => `${ownOf(pattern)} ${futures.get(pattern)}`)];
  const orderOf = (pattern: Pattern): string =>
    [pattern, ...pattern.onward.keys()].map((one) => `${one.route.id} ${courses.get(one)}`).join();
  return merge(
    groups
      .map(([, alike]) => ({ alike, order: orderOf(alike[0]) }))
      .sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))
      .map(({ alike }) => alike),
  );
}

/** A number for each pattern, shared by those whose next few trips have the same descriptions. */
export function futuresOf(
  patterns: Pattern[],
  describe: (pattern: Pattern) => string,
): Map<Pattern, number> {
  const numberOf = numbering<string>();
  const described = new Map<Pattern, number>();
  let futures = new Map<Pattern, number>();
  const wholeOf = (next: Pattern): string =>
    `${obtain(described, next, () => numberOf(describe(next)))}:${futures.get(next)}`;
  for (let ahead = 0; ahead < TRIPS_AHEAD; ahead++) {
    futures = new Map(
      patterns.map((pattern) => {
        const ways = new Set([...pattern.onward.keys()].map(wholeOf));
        return [pattern, numberOf(`then ${[...ways].sort()}`)];
      }),
    );
  }
  return futures;
}

/** Of fixed width, so that its order stays when a station or platform elsewhere is left out. */
function courseOf({ hops, direction = "" }: Pattern): string {
  const code = (place: number): string => String.fromCharCode(place >> 15, place & 0x7fff);
  const calls = hops.map(
    (hop) =>
      [hop.from + 1, hop.fromPlatform + 1, hop.to + 1, hop.toPlatform + 1].map(code).join("") +
      (2 * Number(hop.canBoard) + Number(hop.canAlight)),
  );
  return `${calls.join("")} ${direction}`;
}

function merge(groups: Pattern[][]): Pattern[] {
  const mergedOf = new Map<Pattern, Pattern>();
  const patterns = groups.map((alike): Pattern => {
    const [first] = alike;
    const hops = first.hops.map((_, at) => mergeHops(alike.map(({ hops }) => hops[at])));
    const merged = { ...first, hops, onward: new Map() };
    for (const pattern of alike) mergedOf.set(pattern, merged);
    return merged;
  });
  for (const [at, alike] of groups.entries()) {
    const joins = alike.flatMap((from) =>
      [...from.onward.keys()].map((to): [Pattern, Pattern] => [from, to]),
    );
    for (const [next, some] of groupBy(joins, ([, to]) => mergedOf.get(to) as Pattern)) {
      patterns[at].onward.set(next, meanLayover(some));
    }
  }
  return patterns;
}

function mergeHops(hops: Hop[]): Hop {
  if (hops.length === 1) return hops[0];
  return {
    ...hops[0],
    trains: sum(hops, ({ trains }) => trains),
    seconds: meanOf(hops, "seconds"),
    dwell: meanOf(hops, "dwell"),
    twins: hops.flatMap(({ twins }) => twins),
  };
}
