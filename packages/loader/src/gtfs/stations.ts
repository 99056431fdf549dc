import type { Station as NetworkStation } from "@aten-transit/core";
import { foldName } from "@aten-transit/core/text";
import { claimName, compareNames, groupBy, obtain } from "../collections.js";
import { centreOf, metresBetween, type Point } from "./geo.js";
import { isRail } from "./modes.js";
import type { Notes } from "./notes.js";
import { PLATFORM, type Stop } from "./read/stops.js";
import type { Timetable } from "./read/timetable.js";
import type { Run } from "./runs.js";

export interface Station {
  id: string;
  name: string;
  point?: Point;
  /** Those at which something stops. */
  platforms: Stop[];
  aliases: Set<string>;
  /** The first feed to name it. */
  timetable: Timetable;
  hasRail: boolean;
  /** Whether some of its platforms were joined by name, and so may lie far apart. */
  isGuessed: boolean;
}

export interface Stations {
  all: Station[];
  byPlatform: Map<Stop, Station>;
}

/** How far apart two things of one name, or of one id in two feeds, may be and still be one. */
const SAME_STATION_METRES = { rail: 400, other: 150 };
const SAME_SPOT_METRES = 30;

/** Turns the platforms that the runs of each feed call at into stations. */
export function groupStations(feeds: Map<Timetable, Run[]>, notes: Notes): Stations {
  const byId = new Map<string, Station[]>();
  const taken = new Set<string>();
  const all: Station[] = [];
  const clashing: Station[] = [];
  for (const station of [...feeds].flatMap(([timetable, runs]) => stationsOf(timetable, runs))) {
    const namesakes = obtain(byId, station.id, () => []);
    const same = namesakes.find((other) => isSame(other, station));
    if (same !== undefined) {
      absorb(same, station);
      continue;
    }
    if (namesakes.push(station) > 1) clashing.push(station);
    taken.add(station.id);
    all.push(station);
  }
  for (const station of clashing) {
    station.id = claimName(taken, `${station.timetable.feed.name}:${station.id}`);
    notes.count("assumed", "station", "renamed, because another feed has the same id", station.id);
  }
  const byPlatform = new Map<Stop, Station>();
  for (const station of all) for (const stop of station.platforms) byPlatform.set(stop, station);
  return { all, byPlatform };
}

/** The stations of one feed, in the order of stops.txt. */
function stationsOf(timetable: Timetable, runs: Run[]): Station[] {
  const { stops, feed } = timetable;
  const nextStops = new Map<Stop, Set<Stop>>();
  const railStops = new Set<Stop>();
  for (const { route, calls } of new Set(runs.map(({ course }) => course))) {
    const onRails = isRail(route.type);
    for (const [at, { stop }] of calls.entries()) {
      obtain(nextStops, stop, () => new Set()).add(calls[at + 1]?.stop ?? stop);
      if (onRails) railStops.add(stop);
    }
  }

  const stations: Station[] = [];
  const orphans: Station[] = [];
  for (const [id, members] of groupBy(stops.values(), (stop) => stop.parentId || stop.id)) {
    const platforms = members.filter((stop) => nextStops.has(stop));
    if (platforms.length === 0) continue;
    const parent = stops.get(id);
    const station: Station = {
      id,
      name: parent?.name || platforms[0].name,
      point: parent?.point ?? centreOf(platforms.map(({ point }) => point)),
      platforms,
      aliases: new Set(members.filter(({ type }) => type === PLATFORM).map((stop) => stop.id)),
      timetable,
      hasRail: platforms.some((stop) => railStops.has(stop)),
      isGuessed: false,
    };
    stations.push(station);
    if (members.length === 1 && members[0].id === id) orphans.push(station);
    if (parent === undefined) {
      feed.notes.count("assumed", "station", "known only as a parent_station, with no row", id);
    }
  }

  // Two stops in a row on one trip are two places, whatever they are called.
  const follows = (a: Station, b: Station): boolean =>
    a.platforms.some((from) => b.platforms.some((to) => nextStops.get(from)?.has(to)));
  const absorbed = joinByName(stations, orphans, (a, b) => !follows(a, b) && !follows(b, a));
  for (const { id } of absorbed) {
    const predicate = "without a parent_station joined to a station of the same name nearby";
    feed.notes.count("assumed", "platform", predicate, id);
  }
  return stations.filter((station) => !absorbed.has(station));
}

/** Joins each platform without a parent to the nearest station of its name, and returns those. */
function joinByName(
  stations: Station[],
  orphans: Station[],
  mayJoin: (a: Station, b: Station) => boolean,
): Set<Station> {
  const byName = new Map<string, Set<Station>>();
  // A country has thousands of stops of one name, so they are filed by kilometre of latitude too.
  const keyOf = (name: string, { point }: Station, north = 0): string =>
    `${Math.floor((point?.lat ?? 0) * 100) + north} ${foldName(name)}`;
  const enter = (station: Station): void => {
    for (const { name } of [station, ...station.platforms]) {
      if (name !== "") obtain(byName, keyOf(name, station), () => new Set()).add(station);
    }
  };
  const waiting = new Set(orphans);
  for (const station of stations) if (!waiting.has(station)) enter(station);

  const absorbed = new Set<Station>();
  // In order of id, so that the order of the rows changes nothing.
  for (const orphan of orphans.sort((a, b) => compareNames(a.id, b.id))) {
    const [host] = [-1, 0, 1]
      .flatMap((north) => [...(byName.get(keyOf(orphan.name, orphan, north)) ?? [])])
      .filter((station) => isNear(station, orphan) && mayJoin(station, orphan))
      .sort((a, b) => metresBetween(a.point, orphan.point) - metresBetween(b.point, orphan.point));
    if (host === undefined) {
      enter(orphan);
      continue;
    }
    absorb(host, orphan);
    absorbed.add(orphan);
    host.isGuessed = true;
    if (waiting.has(host)) host.point = centreOf(host.platforms.map(({ point }) => point));
  }
  return absorbed;
}

function isNear(a: Station, b: Station): boolean {
  const limit = SAME_STATION_METRES[a.hasRail || b.hasRail ? "rail" : "other"];
  return metresBetween(a.point, b.point) <= limit;
}

/** Feeds number their stops alike by chance, so one id needs the same name or the same spot too. */
function isSame(a: Station, b: Station): boolean {
  const [first, second] = [a, b].map(({ name }) => foldName(name));
  const isNamesake = first === second || first === "" || second === "";
  return isNamesake ? isNear(a, b) : metresBetween(a.point, b.point) <= SAME_SPOT_METRES;
}

function absorb(host: Station, guest: Station): void {
  host.platforms.push(...guest.platforms);
  for (const alias of guest.aliases) host.aliases.add(alias);
  host.hasRail ||= guest.hasRail;
  host.isGuessed ||= guest.isGuessed;
}

export function toNetworkStation({ id, name, aliases, point }: Station): NetworkStation {
  const others = [...aliases].filter((alias) => alias !== id).sort(compareNames);
  return {
    id,
    ...(name !== "" && { name }),
    ...(others.length > 0 && { aliases: others }),
    ...point,
  };
}
