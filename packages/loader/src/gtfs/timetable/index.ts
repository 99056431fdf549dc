import type { Timetable } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { obtain, sum } from "../../collections.js";
import type { Links } from "../changes/links.js";
import type { PathwayTimes } from "../changes/pathways.js";
import { formatDate, formatSpan, type Span } from "../clock.js";
import type { Notes } from "../notes.js";
import type { Route } from "../read/routes.js";
import type { Course, Run } from "../runs.js";
import type { Selection } from "../selection.js";
import type { Stations } from "../stations.js";
import { addChanges, type Numbers } from "./changes.js";
import { throughRuns } from "./through-runs.js";
import { vehiclesIn } from "./vehicles.js";

/** What the import of headways has worked out, and the timetable shares. */
export interface Groundwork {
  selection: Selection;
  stations: Stations;
  links: Links;
  pathways: PathwayTimes;
  routeNames: Map<Route, string>;
  defaultTransferSeconds: number;
}

/** Every trip that is under way within a span of clock time, and every change between them. */
export function buildTimetable(span: Span, groundwork: Groundwork, notes: Notes): Timetable {
  const { selection, stations, links, pathways, routeNames, defaultTransferSeconds } = groundwork;
  const { clock, spanRuns } = selection;
  const vehicles = vehiclesIn([...spanRuns.values()].flat(), clock.spanOf(span));
  const runs = [...vehicles.keys()];
  const numbers: Numbers = {
    platforms: placesOf(stations.all.flatMap(({ platforms }) => platforms)),
    routes: placesOf(runs.map(({ trip }) => trip.route)),
    trips: placesOf(runs.map(({ trip }) => trip)),
  };

  const patterns = new Rows<Timetable["patterns"][number]>();
  const timings = new Rows<Timetable["timings"][number]>();
  const patternsByCourse = new Map<Course, Map<string, number>>();
  const trips = [...vehicles].map(([run, own]) => ({
    id: run.trip.id,
    pattern: obtain(
      obtain(patternsByCourse, run.course, () => new Map()),
      run.trip.headsign,
      () => patterns.placeOf(patternOf(run, numbers)),
    ),
    timing: timings.placeOf(timingOf(run)),
    starts: own.map(({ start }) => start),
  }));

  const platforms = stations.all.flatMap((station) =>
    station.platforms.map(({ id, platformCode: code }) => ({
      id,
      station: station.id,
      ...(code && { code }),
    })),
  );
  const rules: NonNullable<Timetable["rules"]> = [];
  for (const link of stations.all.flatMap((station) => links.from(station))) {
    addChanges({ platforms, rules }, link, numbers, pathways, defaultTransferSeconds);
  }
  const continuations = [...spanRuns].flatMap(([feed, own]) =>
    throughRuns(
      feed,
      own.flatMap((run) => vehicles.get(run) ?? []),
      stations,
    ).map(([from, to]): [number, number, number, number] => [
      numbers.trips.get(from.run.trip) as number,
      from.place,
      numbers.trips.get(to.run.trip) as number,
      to.place,
    ]),
  );

  const date = formatDate(clock.day);
  const size = plural(
    sum(trips, ({ starts }) => starts.length),
    "trip",
  );
  notes.say(
    "read",
    `The timetable has ${size} in ${formatSpan(span)}, counted from 00:00 on ${date}.`,
  );
  for (const { trip } of runs) {
    if (!trip.frequencies?.some(({ isExact }) => !isExact)) continue;
    const predicate =
      "of frequencies.txt without exact_times, taken to leave at start_time and at every headway after";
    notes.count("assumed", "trip", predicate, trip.id);
  }
  const clockChanges = clock.changesIn(span);
  return {
    version: 1,
    date,
    end: span.end,
    ...(clockChanges.length > 0 && { clockChanges }),
    routes: [...numbers.routes.keys()].map((route) => ({
      id: route.id,
      name: route.name,
      ...(route.longName && { longName: route.longName }),
      ...(routeNames.get(route) !== route.name && { line: routeNames.get(route) }),
    })),
    platforms,
    patterns: patterns.all,
    timings: timings.all,
    trips,
    ...(rules.length > 0 && { rules }),
    ...(continuations.length > 0 && { continuations }),
  };
}

function placesOf<Item>(items: Item[]): Map<Item, number> {
  return new Map([...new Set(items)].map((item, place) => [item, place]));
}

/** A list that holds equal rows once. */
class Rows<Row> {
  readonly all: Row[] = [];
  readonly #places = new Map<string, number>();

  placeOf(row: Row): number {
    return obtain(this.#places, JSON.stringify(row), () => this.all.push(row) - 1);
  }
}

function patternOf(
  { trip, course: { calls } }: Run,
  numbers: Numbers,
): Timetable["patterns"][number] {
  const noBoarding = [...calls.keys()].filter((at) => !calls[at].canBoard && at < calls.length - 1);
  const noAlighting = [...calls.keys()].filter((at) => !calls[at].canAlight && at > 0);
  return {
    route: numbers.routes.get(trip.route) as number,
    ...(trip.headsign !== "" && { headsign: trip.headsign }),
    platforms: calls.map(({ stop }) => numbers.platforms.get(stop) as number),
    ...(noBoarding.length > 0 && { noBoarding }),
    ...(noAlighting.length > 0 && { noAlighting }),
  };
}

function timingOf({ arrivals, departures }: Run): Timetable["timings"][number] {
  const hops: number[] = [];
  const dwells: number[] = [];
  for (let at = 0; at < arrivals.length - 1; at++) {
    hops.push(arrivals[at + 1] - departures[at]);
    dwells.push(at === 0 ? 0 : departures[at] - arrivals[at]);
  }
  return dwells.some((dwell) => dwell > 0) ? { hops, dwells } : { hops };
}
