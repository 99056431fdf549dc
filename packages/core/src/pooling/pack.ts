import { type Hop, type Pattern, type Service, stationsOf } from "./patterns.js";
import type { Route, StoppingPatterns, StoredPattern } from "./stored.js";
import { tidy } from "./tidy.js";

/** A service as a network file holds it. */
export function packService(service: Service): StoppingPatterns {
  const patterns = tidy(service.patterns);
  const routePlaces = new Map(service.routes.map((route, at) => [route, at]));
  const places = new Map(patterns.map((pattern, at) => [pattern, at]));
  return {
    version: 1,
    ...service,
    patterns: patterns.map((pattern) => packPattern(pattern, routePlaces, places)),
  };
}

function packPattern(
  { route, direction, hops, onward }: Pattern,
  routePlaces: Map<Route, number>,
  places: Map<Pattern, number>,
): StoredPattern {
  const count = (trains: number): number =>
    Number.isInteger(trains) ? trains : Number(trains.toPrecision(9));
  const time = (seconds: number): number => Math.round(seconds * 1000) / 1000;
  const where = (test: (hop: Hop) => boolean): number[] =>
    [...hops.keys()].filter((at) => test(hops[at]));

  const platforms = hops.flatMap((hop) => [hop.fromPlatform, hop.toPlatform]);
  const trains = hops.map((hop) => count(hop.trains));
  const dwells = hops.map((hop) => time(hop.dwell));
  const noBoarding = where((hop) => !hop.canBoard);
  const noAlighting = where((hop) => !hop.canAlight);
  const twins: StoredPattern["twins"] = hops.flatMap((hop, at) =>
    hop.twins.map(({ id, trains }): [number, number, number] => [at, id, count(trains)]),
  );
  return {
    route: routePlaces.get(route) as number,
    ...(direction !== undefined && { direction }),
    stations: stationsOf(hops),
    ...(platforms.some(Boolean) && { platforms }),
    trains: trains.every((each) => each === trains[0]) ? trains[0] : trains,
    seconds: hops.map((hop) => time(hop.seconds)),
    ...(dwells.some(Boolean) && { dwells }),
    ...(noBoarding.length > 0 && { noBoarding }),
    ...(noAlighting.length > 0 && { noAlighting }),
    ...(twins.length > 0 && { twins }),
    ...(onward.size > 0 && {
      onward: [...onward].map(([next, seconds]) => [places.get(next) as number, time(seconds)]),
    }),
  };
}

/** The patterns must have passed `checkStoppingPatterns`. */
export function unpackService({ version: _, ...stored }: StoppingPatterns): Service {
  const patterns = stored.patterns.map((pattern): Pattern => {
    const { direction, stations, platforms, trains, dwells } = pattern;
    const route = stored.routes[pattern.route];
    const hops = pattern.seconds.map(
      (seconds, at): Hop => ({
        route,
        from: stations[at],
        to: stations[at + 1],
        fromPlatform: platforms?.[2 * at] ?? 0,
        toPlatform: platforms?.[2 * at + 1] ?? 0,
        canBoard: true,
        canAlight: true,
        trains: typeof trains === "number" ? trains : trains[at],
        seconds,
        dwell: dwells?.[at] ?? 0,
        twins: [],
      }),
    );
    for (const at of pattern.noBoarding ?? []) hops[at].canBoard = false;
    for (const at of pattern.noAlighting ?? []) hops[at].canAlight = false;
    for (const [at, id, count] of pattern.twins ?? []) {
      hops[at].twins = [...hops[at].twins, { id, trains: count }];
    }
    return { route, direction, hops, onward: new Map() };
  });
  for (const [at, { onward = [] }] of stored.patterns.entries()) {
    for (const [next, seconds] of onward) patterns[at].onward.set(patterns[next], seconds);
  }
  return { ...stored, patterns };
}
