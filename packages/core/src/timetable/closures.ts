import { AtenError } from "../errors.js";
import type { Network } from "../model.js";
import { hopsOver } from "../scenario/hops-over.js";
import type { ClosedSection } from "../scenario/problems.js";
import { findRoutes, routeNamesOf } from "../scenario/route-names.js";
import type { Scenario } from "../scenario/scenario.js";
import { StationFinder } from "../station-names.js";
import type { Timetable, TripPattern } from "./model.js";

type Hop = [from: string, to: string];

/** What a scenario closes: stations by id, and routes by their place in the timetable. */
interface Closures {
  readonly stations: ReadonlySet<string>;
  readonly routes: ReadonlySet<number>;
  readonly hops: readonly { route: number; from: string; to: string }[];
}

/**
 * A network's timetable under a scenario, and the entries of `closeLines` and `closeSections` that
 * matched some trip. Those are sound even if the headways, which cover fewer hours, lack them.
 * Entries that match nothing are left for the headways to refuse.
 */
export function closeTrips(
  network: Network,
  timetable: Timetable,
  scenario: Scenario,
): { timetable: Timetable; matched: Set<unknown> } {
  const finder = new StationFinder(network.stations);
  const idsOf = (name: string): string[] => {
    try {
      return [network.stations[finder.indexOf(name)].id];
    } catch (error) {
      if (error instanceof AtenError) return [];
      throw error;
    }
  };
  const routesOf = (name: string): number[] =>
    (findRoutes(timetable.routes, network.lines, name) ?? []).map((route) =>
      timetable.routes.indexOf(route),
    );
  const matched = new Set<unknown>();
  const noting = <Found>(entry: unknown, found: Found[]): Found[] => {
    if (found.length > 0) matched.add(entry);
    return found;
  };

  const { closeStations = [], closeLines = [], closeSections = [] } = scenario;
  const closures: Closures = {
    stations: new Set(closeStations.flatMap(idsOf)),
    routes: new Set(closeLines.flatMap((name) => noting(name, routesOf(name)))),
    hops: closeSections.flatMap((entry) => {
      const [from, to] = [...idsOf(entry.from), ...idsOf(entry.to)];
      const routes = to === undefined ? [] : routesOf(entry.line);
      return noting(entry, hopsOf(network, timetable, routes, entry, [from, to]));
    }),
  };
  return { timetable: withClosures(timetable, scenario, closures), matched };
}

/** The hops of some routes that run over a closed section, those of their expresses included. */
function hopsOf(
  network: Network,
  { routes, patterns, platforms }: Timetable,
  named: number[],
  { direction }: ClosedSection,
  [a, b]: Hop,
): Closures["hops"][number][] {
  const lineOf = (route: number): string => routes[route].line ?? routes[route].name;
  const lines = new Set(named.map(lineOf));
  const carrying = new Set(
    network.lines
      .filter((line) => routeNamesOf(line).some((name) => lines.has(name)))
      .map(({ id }) => id),
  );
  const isMeant = ([from, to]: Hop): boolean =>
    direction === undefined ||
    network.sections.some(
      (one) =>
        one.from === from && one.to === to && one.direction === direction && carrying.has(one.line),
    );
  const coursesOf = (some: number[]): string[][] =>
    patterns
      .filter(({ route }) => some.includes(route))
      .map((pattern) => pattern.platforms.map((platform) => platforms[platform].station));
  const runs = (courses: string[][], [from, to]: Hop): boolean =>
    courses.some((course) =>
      course.some((station, call) => station === from && course[call + 1] === to),
    );
  const ways = (
    [
      [a, b],
      [b, a],
    ] as Hop[]
  ).filter(isMeant);
  const points = new Map(network.stations.map((station) => [station.id, station]));

  return [...lines].flatMap((line) => {
    const own = named.filter((route) => lineOf(route) === line);
    const courses = coursesOf(own);
    const closed = ways.filter((way) => runs(courses, way));
    const over = hopsOver(courses, closed, (id) => points.get(id) ?? {});
    return own.flatMap((route) => over.map(([from, to]) => ({ route, from, to })));
  });
}

/**
 * Vehicles pass through a closed station, a closed route does not
 * run, and a closed hop cuts its trips in two, each part keeping its times.
 */
function withClosures(timetable: Timetable, scenario: Scenario, closures: Closures): Timetable {
  const { platforms, patterns, trips, rules, continuations, outdatedBy = [] } = timetable;
  const stationOf = (platform: number): string => platforms[platform].station;
  const isOpen = (platform: number): boolean => !closures.stations.has(stationOf(platform));

  const change = (pattern: TripPattern): TripPattern => {
    const calls = [...pattern.platforms.keys()];
    const stations = pattern.platforms.map(stationOf);
    const shut = calls.filter((call) => closures.stations.has(stations[call]));
    const own = closures.hops.filter(({ route }) => route === pattern.route);
    const cut = calls.filter((call) =>
      own.some(({ from, to }) => from === stations[call] && to === stations[call + 1]),
    );
    const adding = (more: number[], known: number[] = []): number[] => [
      ...new Set([...known, ...more]),
    ];
    return {
      ...pattern,
      ...(shut.length > 0 && {
        noBoarding: adding(shut, pattern.noBoarding),
        noAlighting: adding(shut, pattern.noAlighting),
      }),
      ...(cut.length > 0 && { closedHops: adding(cut, pattern.closedHops) }),
    };
  };
  const runs = (trip: number): boolean => !closures.routes.has(patterns[trips[trip].pattern].route);

  const { scale, set: { lines, sections, transfers } = {} } = scenario;
  const forHeadways = {
    scale,
    "set.lines": lines,
    "set.sections": sections,
    "set.transfers": transfers,
  };
  const outdating = Object.entries(forHeadways).flatMap(([key, rows]) => (rows?.length ? key : []));
  return {
    ...timetable,
    platforms: platforms.map((platform, at) =>
      platform.walks
        ? { ...platform, walks: platform.walks.filter(([to]) => isOpen(at) && isOpen(to)) }
        : platform,
    ),
    patterns: patterns.map(change),
    trips: trips.map((trip, at) => (runs(at) ? trip : { ...trip, starts: [] })),
    ...(rules && { rules: rules.filter(({ from, to }) => isOpen(from) && isOpen(to)) }),
    ...(continuations && {
      continuations: continuations.filter(([from, , to]) => runs(from) && runs(to)),
    }),
    ...(outdating.length > 0 && { outdatedBy: [...new Set([...outdatedBy, ...outdating])] }),
  };
}
