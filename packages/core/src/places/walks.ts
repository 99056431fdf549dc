import { formatCount, plural, quote } from "../errors.js";
import type { PlaceWalks, WalkLists } from "../matrix/rows.js";
import type { Network, Station } from "../model.js";
import { checkWholeNumber, rejectUnknownOptions } from "../options.js";
import { AccessTable } from "./access-table.js";
import { checkPlaces } from "./check-places.js";
import {
  type AccessWalk,
  invalidOption,
  type Place,
  type Point,
  pointOf,
  type Streets,
  someIds,
} from "./place.js";
import { straightLineSearch } from "./straight-line.js";
import { reverseWalks, WalkListBuilder } from "./walk-lists.js";

export const DEFAULT_MAX_WALK = 1200;
export const LONGEST_MAX_WALK = 86_400;
export const DEFAULT_WALK_SPEED = 4.68;
export const WALK_SPEEDS = { slowest: 0.1, fastest: 50 } as const;

/** Two gigabytes of lists. */
const MOST_WALKS = 2 ** 28;

export interface WalkOptions {
  /** The origins and the destinations. */
  places?: readonly Place[];
  /** Places for one end only. An end without places has the stations. */
  originPlaces?: readonly Place[];
  destinationPlaces?: readonly Place[];
  /** Walks follow these. Without them, a walk is 1.3 times the straight line. */
  streets?: Streets;
  /** Lists all the walks that there are. Its places are used when no others are given. */
  access?: readonly AccessWalk[];
  /** The longest walk, in seconds. The default is 20 minutes, or no limit with `access`. */
  maxWalk?: number;
  /** In km/h. The default is 4.68, which is 1.3 m/s. */
  walkSpeed?: number;
  /** Told of places that are out of reach or off the map. */
  onWarning?(message: string): void;
}

export const WALK_OPTIONS = [
  "places",
  "originPlaces",
  "destinationPlaces",
  "streets",
  "access",
  "maxWalk",
  "walkSpeed",
] as const;

/**
 * Places joined to a network's stations and to each other. It is plain data, which can be posted to
 * a thread or a worker, and serves any graph that has the same stations.
 */
export interface Walks extends PlaceWalks {
  /** The ids of the stations that the lists number. */
  readonly stations: readonly string[];
  /** Absent where the stations are that end of the journeys. */
  readonly originPlaces?: readonly Place[];
  readonly destinationPlaces?: readonly Place[];
}

/** Finds the walks of places once, for any number of questions that take `walks`. */
export function findWalks(network: Network, options: WalkOptions): Walks {
  rejectUnknownOptions("findWalks", options, [...WALK_OPTIONS, "onWarning"]);
  return findWalksWithin(MOST_WALKS, network, options);
}

/** As `findWalks`, but throws `limit_exceeded` once any kind of walk numbers more than `maxWalks`. */
export function findWalksWithin(
  maxWalks: number,
  { stations }: Network,
  options: WalkOptions,
): Walks {
  checkWalkOptions(options);
  const table = options.access && new AccessTable(options.access, stations);
  const hasEnd = options.originPlaces ?? options.destinationPlaces;
  const { places = hasEnd ? undefined : table?.places() } = options;
  const { originPlaces = places, destinationPlaces = places } = options;
  const sets = [...new Set([originPlaces, destinationPlaces])].filter((set) => set !== undefined);
  if (sets.length === 0) {
    throw invalidOption("Walks need places: give places, originPlaces or destinationPlaces.");
  }
  for (const set of sets) {
    const option = set === places ? "places" : set === originPlaces ? "originPlaces" : undefined;
    checkPlaces(option ?? "destinationPlaces", set, table ? undefined : stations);
  }

  const walk: Walker = table
    ? listedWalks(table, options.maxWalk ?? Number.POSITIVE_INFINITY, maxWalks)
    : measuredWalks(stations, options, maxWalks);
  const leaving = originPlaces && walk(originPlaces, destinationPlaces ?? []);
  const arriving =
    destinationPlaces === originPlaces ? leaving : destinationPlaces && walk(destinationPlaces, []);
  const [access, egress] = [leaving?.toStations, arriving?.toStations];
  // Where one end is a station, the single walks are those that the places have to stations.
  const direct = leaving
    ? arriving
      ? leaving.toPlaces
      : leaving.toStations
    : reverseWalks(egress as WalkLists, stations.length);

  const ids = stations.map(({ id }) => id);
  const walks: Walks = { stations: ids, originPlaces, destinationPlaces, access, egress, direct };
  if (options.onWarning) {
    const warnings = [table?.strangersTo(sets.flat()), ...warningsOf(walks, stations, options)];
    for (const warning of warnings) if (warning) options.onWarning(warning);
  }
  return walks;
}

export function checkWalkOptions({ streets, access, maxWalk, walkSpeed }: WalkOptions): void {
  if (maxWalk !== undefined) checkWholeNumber("maxWalk", maxWalk, 0, LONGEST_MAX_WALK);
  const { slowest, fastest } = WALK_SPEEDS;
  const isSpeed = typeof walkSpeed === "number" && walkSpeed >= slowest && walkSpeed <= fastest;
  if (walkSpeed !== undefined && !isSpeed) {
    throw invalidOption(
      `walkSpeed must be ${slowest} to ${fastest} km/h, not ${quote(walkSpeed)}.`,
    );
  }
  if (streets !== undefined && typeof streets?.searchFor !== "function") {
    throw invalidOption(`streets must be what loadStreets() gives, not ${quote(streets)}.`);
  }
  if (access && (streets || walkSpeed !== undefined)) {
    const other = streets ? "streets" : "walkSpeed";
    throw invalidOption(`An access table gives every walk its time, so ${other} cannot apply.`);
  }
}

/** The walks from each of some places to the stations, and to other places. */
type Walker = (
  from: readonly Place[],
  to: readonly Place[],
) => { toStations: WalkLists; toPlaces: WalkLists };

function listedWalks(table: AccessTable, maxWalk: number, maxWalks: number): Walker {
  return (from, to) => {
    const columns = new Map(to.map(({ id }, column) => [id, column]));
    const toPlaces = new WalkListBuilder(maxWalks);
    for (const { id } of from) {
      const itself = columns.get(id);
      if (itself !== undefined) toPlaces.add(itself, 0);
      toPlaces.endList();
    }
    return { toStations: table.listsFor(from, maxWalk, maxWalks), toPlaces: toPlaces.build() };
  };
}

function measuredWalks(
  stations: readonly Station[],
  { streets, maxWalk = DEFAULT_MAX_WALK, walkSpeed = DEFAULT_WALK_SPEED }: WalkOptions,
  maxWalks: number,
): Walker {
  const secondsPerMetre = 3.6 / walkSpeed;
  // Times are rounded, and it is the rounded time that must be within the limit.
  const maxMetres = (maxWalk + 0.5) / secondsPerMetre;
  return (from, to) => {
    const targets = [...stations, ...to].map(pointOf);
    const search = streets
      ? streets.searchFor(targets, maxMetres)
      : straightLineSearch(targets, maxMetres);
    const columns = new Map(to.map(({ id }, column) => [id, column]));
    const toStations = new WalkListBuilder(maxWalks);
    const toPlaces = new WalkListBuilder(maxWalks);
    let itself = -1;
    const found = (target: number, metres: number): void => {
      const seconds = Math.round(metres * secondsPerMetre);
      if (seconds > maxWalk) return;
      const column = target - stations.length;
      if (column < 0) toStations.add(target, seconds);
      else if (column !== itself) toPlaces.add(column, seconds);
    };
    for (const place of from) {
      // A place is no time from itself, however far it is from a street, and in whichever file.
      itself = columns.get(place.id) ?? -1;
      if (to[itself]?.lat !== place.lat || to[itself]?.lon !== place.lon) itself = -1;
      if (itself >= 0) toPlaces.add(itself, 0);
      search(place as Point, found);
      toStations.endList();
      toPlaces.endList();
    }
    return { toStations: toStations.build(), toPlaces: toPlaces.build() };
  };
}

function* warningsOf(
  { originPlaces, destinationPlaces, access, egress }: Walks,
  stations: readonly Station[],
  { streets, access: table, maxWalk = DEFAULT_MAX_WALK }: WalkOptions,
): Generator<string> {
  const ends =
    originPlaces === destinationPlaces
      ? ([["place", originPlaces, access]] as const)
      : ([
          ["origin place", originPlaces, access],
          ["destination place", destinationPlaces, egress],
        ] as const);
  const share = (some: readonly unknown[], all: readonly unknown[], noun: string): string =>
    `${formatCount(some.length)} of ${plural(all.length, noun)} ${some.length === 1 ? "is" : "are"}`;
  const offTheMap = "outside the street extract, or far from any of its ways";

  for (const [noun, places, lists] of ends) {
    if (!places || !lists) continue;
    const outside = streets ? places.filter((place) => !streets.covers(place as Point)) : [];
    if (outside.length > 0)
      yield `${share(outside, places, noun)} ${offTheMap}: ${someIds(outside)}.`;
    const stranded = places.filter((_, at) => lists.first[at] === lists.first[at + 1]);
    if (stranded.length === 0) continue;
    const limit = maxWalk % 60 === 0 ? `${maxWalk / 60} min` : `${maxWalk} s`;
    const why = table ? "by the access table" : `with a --max-walk of ${limit}`;
    yield `${share(stranded, places, noun)} out of reach of every station ${why}: ${someIds(stranded)}.`;
  }
  if (table) return;
  const unplaced = stations.filter((station) => !pointOf(station));
  if (unplaced.length > 0) {
    yield `${share(unplaced, stations, "station")} without coordinates, and cannot be walked to: ${someIds(unplaced)}.`;
  }
  const outside = stations.filter((station) => {
    const point = pointOf(station);
    return point && streets?.covers(point) === false;
  });
  if (outside.length > 0) {
    yield `${share(outside, stations, "station")} ${offTheMap}: ${someIds(outside)}.`;
  }
}
