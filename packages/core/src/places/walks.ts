import type { WalkLists } from "../matrix/rows.js";
import type { Network, Station } from "../model.js";
import { rejectUnknownOptions } from "../options.js";
import { turnedRound } from "../timetable/walk-lists.js";
import { AccessTable } from "./access-table.js";
import { checkPlaces } from "./check-places.js";
import { invalidOption, type Place, type Point, pointOf } from "./place.js";
import { straightLineSearch } from "./straight-line.js";
import { WalkListBuilder } from "./walk-lists.js";
import {
  checkWalkOptions,
  DEFAULT_MAX_WALK,
  DEFAULT_WALK_SPEED,
  placesIn,
  WALK_OPTIONS,
  type WalkOptions,
  type Walks,
} from "./walk-options.js";
import { placeWarnings, stationWarnings } from "./walk-warnings.js";

export type { WalkOptions, Walks };

/** Two gigabytes of lists. */
const MOST_WALKS = 2 ** 28;

/** Finds the walks of places once, for any number of questions that take `walks`. */
export function findWalks(network: Network, options: WalkOptions): Walks {
  rejectUnknownOptions("findWalks", options, [...WALK_OPTIONS, "onWarning"]);
  return findWalksWithin(network, options);
}

/** As `findWalks`, but throws `limit_exceeded` once any kind of walk numbers more than `maxWalks`. */
export function findWalksWithin(
  { stations }: Network,
  options: WalkOptions,
  maxWalks: number = MOST_WALKS,
): Walks {
  checkWalkOptions(options);
  const table = options.access && new AccessTable(options.access, stations);
  const { originPlaces, destinationPlaces } = placesIn(options);
  const sets = [...new Set([originPlaces, destinationPlaces])].filter((set) => set !== undefined);
  if (sets.length === 0) {
    throw invalidOption("Walks need places: give places, originPlaces or destinationPlaces.");
  }
  for (const set of sets) {
    const option = WALK_OPTIONS.find((name) => options[name] === set) ?? "places";
    checkPlaces(option, set, table ? undefined : stations);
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
    : turnedRound(egress as WalkLists, stations.length);

  const ids = stations.map(({ id }) => id);
  const walks: Walks = { stations: ids, originPlaces, destinationPlaces, access, egress, direct };
  if (options.onWarning) {
    const warnings = [
      ...placeWarnings(walks, options),
      ...(table ? [table.strangersTo(sets.flat())] : stationWarnings(stations, options.streets)),
    ];
    for (const warning of warnings) if (warning) options.onWarning(warning);
  }
  return walks;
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
